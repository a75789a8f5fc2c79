package dev.soapfilm.figure;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.exact.ExactSolver;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.BlendedSurface;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.View;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.solver.Step;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A boundary and what has been computed for it. It remembers its latest samples, so changing the view is cheap. */
public final class Study {
    private static final int REMEMBERED = 6;

    private final Boundary boundary;
    private final SolverSettings settings;
    private final BilinearPatch bilinear;
    private final @Nullable Solution solution;
    private final @Nullable Solution exact;
    private final Deque<Sheet> sheets = new ArrayDeque<>();

    /**
     * Takes what is known so far.
     *
     * @param solution null where the boundary spans nothing
     * @param exact the exact solution, if it is known and converged
     */
    public Study(Boundary boundary, SolverSettings settings, @Nullable Solution solution, @Nullable Solution exact) {
        this.boundary = boundary;
        this.settings = settings;
        this.bilinear = new BilinearPatch(boundary.wire());
        this.solution = solution;
        this.exact = exact;
    }

    /** Solves for all that the scene's view needs. */
    public static Study solve(FilmScene scene) {
        Quadrilateral wire = scene.boundary().wire();
        Solution solution = Soapfilm.solver(scene.solver()).solve(wire);
        Solution exact = scene.display().view() == View.ERROR ? new ExactSolver().solve(wire) : null;
        return new Study(scene.boundary(), scene.solver(), solution, exact != null && exact.converged() ? exact : null);
    }

    public Boundary boundary() {
        return boundary;
    }

    public SolverSettings settings() {
        return settings;
    }

    public BilinearPatch bilinear() {
        return bilinear;
    }

    public @Nullable Solution solution() {
        return solution;
    }

    public @Nullable Solution exact() {
        return exact;
    }

    /** The iterate that the display asks for, or null for the result. */
    public @Nullable Step step(Display display) {
        return solution != null && display.step() >= 0 && display.step() < solution.iterations()
                ? solution.steps().get(display.step())
                : null;
    }

    /** The surface that stands for the film: the result or an iterate, morphed. */
    public Surface film(Display display) {
        Step step = step(display);
        Surface film = step != null ? step.surface() : solution != null ? solution.surface() : bilinear;
        return display.morph() == 1 ? film : new BlendedSurface(film, display.morph());
    }

    synchronized Sheet sheet(Surface surface, int resolution) {
        Sheet sheet = sheets.stream()
                .filter(known ->
                        known.resolution() == resolution && known.surface().equals(surface))
                .findFirst()
                .orElseGet(() -> new Sheet(surface, resolution));
        sheets.remove(sheet);
        sheets.addFirst(sheet);
        if (sheets.size() > REMEMBERED) {
            sheets.removeLast();
        }
        return sheet;
    }
}
