package dev.soapfilm.analysis;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.Solvers;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.field.Field;
import dev.soapfilm.field.FieldRanges;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.quad.BlendedSurface;
import dev.soapfilm.quad.QuadMesh;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Role;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.solver.Step;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A boundary and what has been computed for it. It remembers its latest samples, so changing the view is cheap. */
public final class Analysis {
    /** Ranges come from a mesh of their own, so that a colour means the same at every resolution. */
    static final int RANGE_RESOLUTION = 24;

    private static final int REMEMBERED = 6;

    private final Boundary boundary;
    private final SolverSettings settings;
    private final BilinearPatch bilinear;
    private final @Nullable Solution solution;
    private final @Nullable Solution exact;
    /** Newest first. Threads sample without a lock, so two may do the same work, but neither waits. */
    private final AtomicReference<List<QuadMesh>> meshes = new AtomicReference<>(List.of());

    /**
     * Takes what is known so far.
     *
     * @param solution null where the boundary spans nothing
     * @param exact the exact solution, if it is known and converged
     */
    public Analysis(Boundary boundary, SolverSettings settings, @Nullable Solution solution, @Nullable Solution exact) {
        this.boundary = boundary;
        this.settings = settings;
        this.bilinear = new BilinearPatch(boundary.quadrilateral());
        this.solution = solution;
        this.exact = exact;
    }

    /** Solves for all that the scene's view needs. */
    public static Analysis solve(FilmScene scene, SolveListener listener) {
        Quadrilateral boundary = scene.boundary().quadrilateral();
        Solution solution = Solvers.of(scene.solver()).solve(boundary, listener);
        Solution exact = scene.display().needsExactSurface() ? Solvers.exact().solve(boundary, listener) : null;
        return new Analysis(
                scene.boundary(), scene.solver(), solution, exact != null && exact.converged() ? exact : null);
    }

    public static Analysis solve(FilmScene scene) {
        return solve(scene, SolveListener.NONE);
    }

    public SolverTraits traits() {
        return Solvers.traits(settings);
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

    /** One of the two surfaces as the display has it, with this many cells along each wire. */
    public QuadMesh mesh(Role role, Display display, int resolution, Runnable cancellationCheck) {
        Surface surface = role == Role.FILM ? film(display) : bilinear;
        QuadMesh mesh = requireNonNull(meshes.get()).stream()
                .filter(known ->
                        known.resolution() == resolution && known.surface().equals(surface))
                .findFirst()
                .orElseGet(() ->
                        new QuadMesh(surface, exact == null ? null : exact.surface(), resolution, cancellationCheck));
        meshes.updateAndGet(known -> Stream.concat(Stream.of(mesh), known.stream())
                .distinct()
                .limit(REMEMBERED)
                .toList());
        return mesh;
    }

    /** The colour scale of a field on one of the two surfaces. */
    public ColourScale scale(Field field, Role role, Display display) {
        return field.scale(new FieldRanges(
                coarse(role, display),
                () -> coarse(Role.FILM, Display.DEFAULT),
                () -> coarse(Role.COMPARISON, display),
                display.sharedScale()));
    }

    /** The values under the display's probe, if it is pinned. */
    public Optional<Probe> probe(Role role, Display display) {
        QuadMesh film = coarse(role, display);
        return Optional.ofNullable(display.probe())
                .map(spot -> Probe.of(
                        film.point(spot), film.diameter(), display.gap().field()));
    }

    private QuadMesh coarse(Role role, Display display) {
        return mesh(role, display, RANGE_RESOLUTION, () -> {});
    }
}
