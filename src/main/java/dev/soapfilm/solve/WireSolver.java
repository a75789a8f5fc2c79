package dev.soapfilm.solve;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One way to find the film on the wires that it takes. A solver may be shared between threads. */
public interface WireSolver {
    /** Why it cannot take a wire, if it cannot. */
    default Optional<String> obstacle(Network wire) {
        return Optional.empty();
    }

    /**
     * Solves a wire that it takes. A solve that fails to converge returns normally and says so.
     *
     * @param nearby a result on a wire close to this one, at any N, whose film is to be followed; ignored if another solver made it
     * @throws dev.soapfilm.geometry.BadInputException if the wire crosses itself or spans nothing
     * @throws java.util.concurrent.CancellationException if the listener cancels
     */
    FilmResult solve(Network wire, @Nullable FilmResult nearby, FilmListener listener);

    default FilmResult solve(Wire wire) {
        return solve(Network.of(wire), null, FilmListener.NONE);
    }

    /** The obstacle of a method whose work grows steeply with the corners of a loop. */
    static Optional<String> tooManyCorners(String method, Network wire) {
        return wire.loops().stream()
                .filter(loop -> loop.edges() > Wire.MAX_CORNERS)
                .findFirst()
                .map(loop -> "The method " + method + " takes loops of at most " + Wire.MAX_CORNERS
                        + " corners, but one has " + loop.edges() + ".");
    }
}
