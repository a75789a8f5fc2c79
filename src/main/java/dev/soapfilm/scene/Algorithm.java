package dev.soapfilm.scene;

import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.scene.shape.CrystalShape;
import dev.soapfilm.solve.courant.CourantSolver;
import dev.soapfilm.solver.Method;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every way to find a film that options, files and the window can name. */
public enum Algorithm implements Keyed {
    NEWTON("Fast and precise", Method.NEWTON),
    PAPER("The paper's own", Method.PAPER),
    FINITE_DIFFERENCE("Simple grid", Method.FINITE_DIFFERENCE),
    EXACT("By formula", Method.EXACT),
    PINKALL_POLTHIER("Triangles", null),
    DZIUK("Flow in time", null),
    COURANT("Least energy", null);

    private final String words;
    private final @Nullable Method method;

    Algorithm(String words, @Nullable Method method) {
        this.words = words;
        this.method = method;
    }

    public static Algorithm of(Method method) {
        return valueOf(method.name());
    }

    /** Everyday words, then its key. */
    public String label() {
        return words + " (" + key() + ")";
    }

    /** The library's constant for it, if it is one of the quadrilateral's own four. */
    public Optional<Method> method() {
        return Optional.ofNullable(method);
    }

    /** Why it cannot solve a boundary, if it cannot. */
    public Optional<String> obstacle(Boundary boundary) {
        if (boundary.shape() instanceof CrystalShape) {
            return this == EXACT
                    ? Optional.empty()
                    : Optional.of("A crystal is grown from the exact patch, and takes no other method.");
        }
        return switch (this) {
            case PAPER, FINITE_DIFFERENCE, EXACT ->
                boundary.isQuadrilateral()
                        ? Optional.empty()
                        : Optional.of("The method " + key() + " is for four straight wires only.");
            case NEWTON ->
                boundary.hasLoops()
                        ? Optional.empty()
                        : Optional.of(
                                "The method newton finds a single film; for a frame, use pinkall-polthier or dziuk.");
            case PINKALL_POLTHIER, DZIUK -> Optional.empty();
            case COURANT ->
                !boundary.hasLoops()
                        ? Optional.of(CourantSolver.objectionToFrames())
                        : boundary.isQuadrilateral()
                                ? Optional.empty()
                                : CourantSolver.objection(boundary.loops().wire());
        };
    }

    /** This, or else the first that can solve the boundary. */
    public Algorithm orUsualFor(Boundary boundary) {
        return obstacle(boundary).isEmpty()
                ? this
                : Stream.of(values())
                        .filter(other -> other.obstacle(boundary).isEmpty())
                        .findFirst()
                        .orElseThrow();
    }
}
