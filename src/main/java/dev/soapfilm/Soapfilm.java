package dev.soapfilm;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.geometry.WireNetwork;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.FrameFilm;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SoapFilm;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.wire.Network;
import java.util.List;

/** Finds the soap film that spans a wire. */
public final class Soapfilm {
    private Soapfilm() {}

    /**
     * Solves with Newton's method at N = 32. Check {@link Solution#converged()} before quoting the area.
     *
     * @throws dev.soapfilm.geometry.BadInputException if the corners are collinear
     */
    public static Solution solve(Quadrilateral boundary) {
        return solver(SolverSettings.DEFAULT).solve(boundary);
    }

    /**
     * Finds the film on any wire at N = 32. Check {@link Film#converged()} before quoting the area.
     *
     * @throws BadInputException if the wire spans nothing, or if it crosses itself and is not a quadrilateral
     */
    public static Film span(Wire wire) {
        return span(wire, SolverSettings.DEFAULT, FilmListener.NONE);
    }

    /**
     * Finds the film on any wire. Four straight edges are solved as by {@link #solver}; other wires have only
     * {@link Method#NEWTON}.
     *
     * @throws BadInputException as {@link #span(Wire)} does, or if the method does not serve this wire
     * @throws java.util.concurrent.CancellationException if the listener cancels
     */
    public static Film span(Wire wire, SolverSettings settings, FilmListener listener) {
        Require.given("wire", wire);
        Require.given("settings", settings);
        Require.given("listener", listener);
        Network network = Network.of(wire);
        if (settings.method() != Method.NEWTON && network.quadrilateral().isEmpty()) {
            throw new BadInputException("Only the method newton can solve a wire that is not four straight edges.");
        }
        return new WireFilm(Solvers.solve(network, SolverChoice.of(settings), null, listener));
    }

    /**
     * Finds the films that meet inside a whole frame, at N = 32. Check {@link FrameFilm#converged()} before quoting the
     * area.
     *
     * @throws BadInputException if two corners are in one place, or all are on one line
     */
    public static FrameFilm dip(Frame frame) {
        return dip(frame, SolverSettings.DEFAULT.n(), FilmListener.NONE);
    }

    /**
     * Finds the films in a frame with at least N/2 segments along each wire.
     *
     * @throws BadInputException as {@link #dip(Frame)} does, or if N is not from 4 to 128
     * @throws java.util.concurrent.CancellationException if the listener cancels
     */
    public static FrameFilm dip(Frame frame, int n, FilmListener listener) {
        Require.given("listener", listener);
        Require.given("frame", frame);
        return new WholeFrameFilm(Solvers.solve(
                Network.of(frame),
                SolverChoice.DEFAULT.withMethod(Algorithm.PINKALL_POLTHIER).withN(n),
                null,
                listener));
    }

    /**
     * Dips any wire, and returns a film that soap could make, at N = 32: the one that {@link #span(Wire)} finds if that is stable and
     * clear of itself, and otherwise the least found. Check {@link SoapFilm#converged()} before quoting the area.
     *
     * @throws BadInputException if the wire spans nothing, or crosses itself without a corner
     */
    public static SoapFilm film(WireNetwork network) {
        Network wire = NetworkFilm.network(network);
        return new NetworkFilm(
                wire, SolverChoice.DEFAULT, Solvers.solve(wire, SolverChoice.DEFAULT, null, FilmListener.NONE));
    }

    /**
     * Dips any wire many times, on all cores, and returns the distinct stable films that were found, least area first, at N = 32. The
     * same wire always gives the same list. It may bear others.
     *
     * @throws BadInputException as {@link #film} does
     */
    public static List<SoapFilm> films(WireNetwork network) {
        return films(network, SolverChoice.DEFAULT.n(), FilmListener.NONE);
    }

    /**
     * Lists the films at any N from 4 to 128. The listener is polled, perhaps on several threads, and hears of no steps.
     *
     * @throws BadInputException as {@link #film} does, or if N is out of range
     * @throws java.util.concurrent.CancellationException if the listener cancels
     */
    public static List<SoapFilm> films(WireNetwork network, int n, FilmListener listener) {
        Require.given("listener", listener);
        Network wire = NetworkFilm.network(network);
        SolverChoice choice = SolverChoice.DEFAULT.withN(n);
        return Solvers.films(wire, choice, listener, found -> {}, share -> {}).stream()
                .<SoapFilm>map(result -> new NetworkFilm(wire, choice, result))
                .toList();
    }

    /** Returns a reusable solver for any method and N. */
    public static Solver solver(SolverSettings settings) {
        Require.given("settings", settings);
        return Solvers.ofQuadrilaterals(settings);
    }
}
