package dev.soapfilm.analysis;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Pin;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.film.Uv;
import dev.soapfilm.film.conjugate.AssociateFamily;
import dev.soapfilm.film.field.Field;
import dev.soapfilm.film.field.FieldRanges;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.mesh.NearestPoint;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.View;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.SolveListener;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A boundary and what has been computed for it. It remembers its latest samples, so changing the view is cheap. */
public final class Analysis {
    /** Ranges come from a mesh of their own, so that a colour means the same at every resolution. */
    static final int RANGE_RESOLUTION = 24;

    private static final int REMEMBERED = 6;

    private final Boundary boundary;
    private final SolverChoice solver;
    private final @Nullable FilmResult solution;
    private final @Nullable FilmResult reference;

    /** Newest first. Threads sample without a lock, so two may do the same work, but neither waits. */
    private final AtomicReference<List<Sample>> samples = new AtomicReference<>(List.of());

    private final Map<Integer, AssociateFamily> families = new ConcurrentHashMap<>();

    private record Sample(FilmSurface surface, double morph, int resolution, FilmMesh mesh) {}

    /**
     * Takes what is known so far.
     *
     * @param solution null where the boundary spans nothing
     * @param reference from {@link Solvers#reference}, if that is known
     */
    public Analysis(
            Boundary boundary, SolverChoice solver, @Nullable FilmResult solution, @Nullable FilmResult reference) {
        this.boundary = boundary;
        this.solver = solver;
        this.solution = solution;
        this.reference = reference;
    }

    /** Solves for all that the scene's view needs, and finds the exact solution where there is one. */
    public static Analysis solve(FilmScene scene, SolveListener listener) {
        FilmListener cancelling = Listeners.silent(listener::isCancelled);
        FilmResult solution = solve(scene.boundary(), scene.solver(), null, cancelling);
        return new Analysis(
                scene.boundary(),
                scene.solver(),
                solution,
                needsReference(scene)
                        ? Solvers.reference(scene.boundary().network(), scene.solver(), solution, cancelling)
                        : null);
    }

    public static FilmResult solve(
            Boundary boundary, SolverChoice choice, @Nullable FilmResult nearby, FilmListener listener) {
        return boundary.film(wire -> Solvers.solve(wire, choice, nearby, listener));
    }

    /** Solves a scene by following the film of one close to it, if there is one, as a wire that is moved keeps its film. */
    public static Analysis following(@Nullable Analysis before, FilmScene scene, FilmListener listener) {
        FilmResult result = solve(scene.boundary(), scene.solver(), before == null ? null : before.solution, listener);
        return new Analysis(scene.boundary(), scene.solver(), result, null);
    }

    public static Analysis solve(FilmScene scene) {
        return solve(scene, SolveListener.NONE);
    }

    /** An exact solution costs next to nothing; a finer solve is made only for the view that shows it. */
    public static boolean needsReference(FilmScene scene) {
        return hasExactSolution(scene.boundary(), scene.solver())
                || scene.display().needsExactSurface();
    }

    private static boolean hasExactSolution(Boundary boundary, SolverChoice solver) {
        return solver.film().equals(FilmChoice.USUAL) && Solvers.hasExactSolution(boundary.network());
    }

    public SolverTraits traits() {
        return Solvers.traits(boundary.network(), solver, solution);
    }

    /** The choice that leads back to this film, however it was reached. */
    public FilmChoice pinned() {
        return solution == null ? solver.film() : Solvers.pinned(boundary.network(), solver, solution);
    }

    public Boundary boundary() {
        return boundary;
    }

    public SolverChoice solver() {
        return solver;
    }

    public @Nullable FilmResult solution() {
        return solution;
    }

    public @Nullable FilmResult reference() {
        return reference;
    }

    /** The reference, if it is exact. */
    public @Nullable FilmResult exact() {
        return hasExactSolution(boundary, solver) ? reference : null;
    }

    /** The surface that the film is compared with, if there is a film and it has one. */
    public Optional<FilmResult.Comparison> comparison() {
        return Optional.ofNullable(solution).map(FilmResult::comparison);
    }

    /** Why a view has no meaning on this film, if it has none. */
    public Optional<String> obstacle(View view) {
        return view.needsComparison() ? comparisonObstacle() : Optional.empty();
    }

    /** Why the film cannot be compared with another surface, if it cannot. */
    public Optional<String> comparisonObstacle() {
        if (solution == null || solution.comparison() != null) {
            return Optional.empty();
        }
        return Optional.of(
                boundary.isWire()
                        ? "This film has no single surface to be compared with, and no one side to measure a distance on."
                        : "A crystal is exact and has no wires, so there is no other surface to compare it with.");
    }

    /** Refuses a display that asks for what the film does not have. */
    public void requireMeaning(Display display) {
        if (display.bend() != 0 && !isCharted()) {
            throw new BadInputException("Only a film that is one disc or one tube, on one loop or two, can be bent.");
        }
        (display.exaggeration() != 1 ? comparisonObstacle() : obstacle(display.view())).ifPresent(obstacle -> {
            throw new BadInputException(obstacle);
        });
    }

    /** Whether the film has a chart, and so can be cut and bent. */
    public boolean isCharted() {
        return solution != null && solution.film().charted().isPresent();
    }

    /** Whether the comparison surface is the paper's bilinear patch. */
    public boolean comparesWithSaddle() {
        return boundary.network().quadrilateral().isPresent() && (solution == null || solution.comparison() != null);
    }

    /** What the comparison surface is called within a sentence. */
    public String comparisonName() {
        return comparison()
                .filter(known -> !comparesWithSaddle())
                .map(FilmResult.Comparison::name)
                .orElse("saddle");
    }

    /** The comparison surface's area, or zero if there is none. A mesh of the bilinear patch gives way to its closed form. */
    public Area comparisonArea() {
        return boundary.network()
                .quadrilateral()
                .map(corners -> new BilinearPatch(corners).area())
                .orElseGet(
                        () -> comparison().map(known -> known.surface().area()).orElse(new Area(0, 0)));
    }

    /** A surface for a mesh file, in which sheets that meet share their vertices. */
    public FilmMesh weldedMesh(Role role, int resolution, Runnable cancellationCheck) {
        return unmorphed(role, Display.DEFAULT).weldedMesh(resolution, cancellationCheck);
    }

    /** The result, taken through its associate family. Only the first angle at each resolution takes any time. */
    FilmMesh bentMesh(double degrees, int resolution, Runnable cancellationCheck) {
        AssociateFamily family = families.get(resolution);
        if (family == null) {
            family = AssociateFamily.of(
                    mesh(Role.FILM, Display.DEFAULT, resolution, cancellationCheck), cancellationCheck);
            families.put(resolution, family);
        }
        return family.at(degrees);
    }

    /** The iterate that the display asks for, or null for the result. */
    public FilmResult.@Nullable Iterate step(Display display) {
        return solution != null && display.step() >= 0 && display.step() < solution.iterations()
                ? solution.iterates().get(display.step())
                : null;
    }

    /** One of the two surfaces; the film is the result or an iterate, morphed. There must be a solution. */
    public FilmSurface surface(Role role, Display display) {
        FilmSurface whole = unmorphed(role, display);
        return morph(role, display) == 1 ? whole : whole.morph(display.morph());
    }

    private FilmSurface unmorphed(Role role, Display display) {
        FilmResult solved = requireNonNull(solution);
        FilmResult.Iterate step = step(display);
        return role == Role.COMPARISON
                ? requireNonNull(solved.comparison()).surface()
                : step != null ? step.surface() : solved.film();
    }

    private static double morph(Role role, Display display) {
        return role == Role.FILM ? display.morph() : 1;
    }

    /** The surface in a role, as about 2 resolution² triangles. */
    public FilmMesh mesh(Role role, Display display, int resolution, Runnable cancellationCheck) {
        return mesh(unmorphed(role, display), morph(role, display), resolution, cancellationCheck);
    }

    private FilmMesh mesh(FilmSurface surface, double morph, int resolution, Runnable cancellationCheck) {
        Sample sample = requireNonNull(samples.get()).stream()
                .filter(known -> known.resolution() == resolution
                        && known.morph() == morph
                        && known.surface().equals(surface))
                .findFirst()
                .orElseGet(() -> new Sample(
                        surface,
                        morph,
                        resolution,
                        (morph == 1 ? surface : surface.morph(morph)).mesh(resolution, cancellationCheck)));
        samples.updateAndGet(
                known -> Stream.concat(Stream.of(sample), known.stream().filter(other -> !other.mesh()
                                .equals(sample.mesh())))
                        .limit(REMEMBERED)
                        .toList());
        return sample.mesh();
    }

    /** The mesh of the surface in a role, with all that a field needs to know of it. */
    FilmMesh meshFor(Field field, Role role, Display display, int resolution, Runnable cancellationCheck) {
        FilmMesh film = mesh(role, display, resolution, cancellationCheck);
        if (!field.needsExactSurface() || reference == null) {
            return film;
        }
        FilmMesh better = mesh(reference.film(), 1, resolution, cancellationCheck);
        if (better.triangles().vertices().size() == film.triangles().vertices().size()
                && (traits().name().equals(Algorithm.NEWTON.key())
                        || solver.method().method().isPresent())) {
            return new MeasuredMesh(film, vertex -> better.point(vertex).geometry());
        }
        NearestPoint nearest = new NearestPoint(better.triangles());
        return new MeasuredMesh(
                film, vertex -> better.point(nearest.to(film.triangles().position(vertex)))
                        .geometry());
    }

    /** The colour scale of a field on one of the two surfaces. */
    public ColourScale scale(Field field, Role role, Display display) {
        return field.scale(new FieldRanges(
                meshFor(field, role, display, RANGE_RESOLUTION, () -> {}),
                () -> mesh(Role.FILM, Display.DEFAULT, RANGE_RESOLUTION, () -> {}),
                comparison().isEmpty() ? null : () -> mesh(Role.COMPARISON, display, RANGE_RESOLUTION, () -> {}),
                display.sharedScale(),
                comparesWithSaddle() ? FieldRanges.QUADRILATERAL_NOISE : FieldRanges.NOISE));
    }

    /** The values under the display's probe, if it is pinned. */
    public Optional<Probe> probe(Role role, Display display) {
        return Optional.ofNullable(display.probe())
                .map(pin -> Probe.of(
                        probed(role, display, pin), boundary.wireframe().diameter(), gapField(display)));
    }

    /** How the display measures the gap; null if the film has nothing to compare with. */
    public @Nullable Field gapField(Display display) {
        return comparison().isEmpty() ? null : display.gap().field();
    }

    /** A chart gives the exact point; any other film gives its nearest on a mesh. */
    FilmPoint probed(Role role, Display display, Pin pin) {
        Optional<ChartedSurface> charted = surface(role, display).charted();
        if (pin instanceof Uv uv && charted.isPresent()) {
            return charted.get().point(uv);
        }
        FilmMesh mesh = mesh(role, display, ViewData.SCREEN, () -> {});
        return mesh.point(new NearestPoint(mesh.triangles())
                .to(
                        pin instanceof Pin.Near near
                                ? near.point()
                                : boundary.wireframe().centre()));
    }
}
