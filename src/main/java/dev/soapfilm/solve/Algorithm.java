package dev.soapfilm.solve;

import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.solver.Method;
import dev.soapfilm.wire.Network;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every way to find a film that options, files and the window can name. */
public enum Algorithm implements Keyed {
    /** No method is named: whichever finds a film that soap could make. */
    AUTO("automatic", null),
    NEWTON("Newton's", Method.NEWTON),
    PAPER("the paper's own", Method.PAPER),
    FINITE_DIFFERENCE("finite differences", Method.FINITE_DIFFERENCE),
    EXACT("exact formula", Method.EXACT),
    PINKALL_POLTHIER("triangles", null),
    DZIUK("flow in time", null),
    COURANT("least energy", null);

    private final String words;
    private final @Nullable Method method;

    Algorithm(String words, @Nullable Method method) {
        this.words = words;
        this.method = method;
    }

    public static Algorithm of(Method method) {
        return valueOf(method.name());
    }

    /** Everyday words, as they stand within a sentence. */
    public String label() {
        return words;
    }

    /** The library's constant for it, if it is one of the quadrilateral's own four. */
    public Optional<Method> method() {
        return Optional.ofNullable(method);
    }

    /** Why it cannot solve a wire, if it cannot. */
    public Optional<String> obstacle(Network wire) {
        return Solvers.of(wire, SolverChoice.DEFAULT.withMethod(this)).obstacle(wire);
    }

    /** Whether it can take any of a wire's films, and pop and blow it. */
    public boolean dips() {
        return this == AUTO || this == PINKALL_POLTHIER || this == DZIUK;
    }
}
