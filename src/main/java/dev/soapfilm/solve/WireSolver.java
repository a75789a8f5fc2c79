package dev.soapfilm.solve;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.solver.FilmListener;
import org.jspecify.annotations.Nullable;

/** Finds the film on any wire. A solver may be shared between threads. */
public interface WireSolver {
    /**
     * Solves. A solve that fails to converge returns normally and says so.
     *
     * @param nearby a solution on a wire close to this one, at any N, whose film is to be followed; ignored if it is of
     *     another kind
     * @throws BadInputException if the wire crosses itself or spans nothing
     * @throws java.util.concurrent.CancellationException if the listener cancels
     */
    FilmResult solve(Wire wire, @Nullable FilmResult nearby, FilmListener listener);

    default FilmResult solve(Wire wire) {
        return solve(wire, null, FilmListener.NONE);
    }
}
