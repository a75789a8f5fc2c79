package dev.soapfilm.solve;

import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.solver.Method;
import dev.soapfilm.wire.Network;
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

    /** Why it cannot solve a wire, if it cannot. */
    public Optional<String> obstacle(Network wire) {
        return Solvers.of(wire, SolverChoice.DEFAULT.withMethod(this)).obstacle(wire);
    }

    /** This, or else the first that can solve the wire. */
    public Algorithm orUsualFor(Network wire) {
        return Stream.concat(Stream.of(this), Stream.of(values()))
                .filter(method -> method.obstacle(wire).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
