package dev.soapfilm;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solve.sheets.MeshSolver;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.FrameFilm;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.wire.Network;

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
        return new WholeFrameFilm(
                new MeshSolver(StepRule.PINKALL_POLTHIER, n).solve(Network.of(frame), null, listener));
    }

    /** Returns a reusable solver for any method and N. */
    public static Solver solver(SolverSettings settings) {
        Require.given("settings", settings);
        return Solvers.ofQuadrilaterals(settings);
    }
}
