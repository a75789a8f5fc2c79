package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.boundary.BoundaryFile;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.periodic.Crystal;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.BoundaryText;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.shape.CrystalShape;
import dev.soapfilm.scene.shape.FrameShape;
import dev.soapfilm.text.CornerText;
import dev.soapfilm.text.Length;
import dev.soapfilm.text.LengthUnit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The ways to name a boundary, with the solver's options. */
final class SceneOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENE",
            description = "A saved scene, a picture exported by Soapfilm, or a boundary: OBJ, DXF or a list of points.")
    private @Nullable Path file;

    @Option(names = "-r", paramLabel = "R", description = "The family's r (default 1).")
    @Nullable
    String r;

    @Option(names = "-d", paramLabel = "D", description = "The family's d (default 1).")
    @Nullable
    String d;

    @Option(names = "--family", paramLabel = "FAMILY", description = "ruled1 or ruled2 (default).")
    @Nullable
    String family;

    @Option(
            names = "--corners",
            paramLabel = "TEXT",
            description =
                    "3 to 24 corners in boundary order, such as \"0,0,0 1,0,1 1,1,0 0,1,1\". Twice for two loops.")
    private List<String> corners = new ArrayList<>();

    @Option(
            names = "--arc",
            paramLabel = "K=X,Y,Z",
            description = "Make edge K, from 1, a circular arc through that point.")
    private List<String> arcs = new ArrayList<>();

    @Option(names = "--smooth", description = "Pass a closed spline through the corners.")
    private boolean smooth;

    @Option(
            names = "--curve",
            paramLabel = "FORMULA",
            description = "A loop \"x(t), y(t), z(t)\" for t from 0 to 2 pi. Twice for two loops.")
    private List<String> curves = new ArrayList<>();

    @Option(
            names = "--frame",
            paramLabel = "KIND",
            description = "All edges of a tetrahedron, prism or cube; --corners moves its 4, 6 or 8 corners.")
    private @Nullable String frame;

    @Option(
            names = "--cells",
            paramLabel = "K",
            description = "A cube of K by K by K unit cells, 1 to 4, of the preset schwarz-p, schwarz-d or gyroid.")
    private @Nullable Integer cells;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "regular, fig1 to fig5, schwarz, schwarz-d, schwarz-p, lifted-corner, dart, bow-tie, flat, pentagon, cube-hexagon, sail, saddle-ring, enneper, scherk, helicoid, catenoid, two-squares, tetrahedron, prism, cube or gyroid.")
    @Nullable
    String preset;

    @Mixin
    private SolverOptions solver = new SolverOptions();

    private final BoundaryText text = new BoundaryText();

    @Nullable
    Path file() {
        return file;
    }

    /** Whether the scene comes with a camera of its own. */
    boolean isSaved() {
        return file != null && BoundaryFile.isScene(file);
    }

    boolean namesBoundary() {
        return ways() > 0 || frame != null;
    }

    /** What the user should know of how the boundary was read, once it has been. */
    String notices() {
        return String.join("\n", text.notices());
    }

    FilmScene scene() {
        return over(FilmScene.DEFAULT);
    }

    /** Takes {@code fallback} if no boundary is named. Only a scene from a file has a camera that suits it. */
    FilmScene over(FilmScene fallback) {
        if (ways() > 1) {
            throw new BadInputException(
                    "Give the boundary in one way only: -r, -d and --family, or --corners and --curve, or --preset, or a file.");
        } else if (smooth && !arcs.isEmpty()) {
            throw new BadInputException("A spline has no arcs, so --smooth and --arc do not go together.");
        }
        FilmScene scene = fallback;
        if (file != null && isSaved()) {
            scene = SceneFile.open(file);
        } else if (preset != null) {
            scene = Keyed.parse(Preset.class, "preset", preset).unframed();
        } else if (file != null || !corners.isEmpty() || !curves.isEmpty()) {
            readLoops();
            scene = FilmScene.DEFAULT.withBoundary(
                    frame == null ? text.over(Boundary.DEFAULT) : text.asFrame(frameKind(frame)));
        } else if (namesBoundary()) {
            scene = FilmScene.DEFAULT.withBoundary(ofFamily());
        }
        scene = frame == null || !text.isEmpty()
                ? scene
                : scene.withBoundary(whole(scene.boundary(), frameKind(frame)));
        scene = cells == null ? scene : scene.withBoundary(cube(scene.boundary(), cells));
        scene = smooth || !arcs.isEmpty() ? scene.withBoundary(reshaped(scene.boundary())) : scene;
        return scene.withSolver(solver.over(scene.solver(), scene.boundary()));
    }

    private static Frame.Kind frameKind(String key) {
        return Keyed.parse(Frame.Kind.class, "frame", key);
    }

    private Boundary whole(Boundary boundary, Frame.Kind kind) {
        if (kind == Frame.Kind.TETRAHEDRON && boundary.isTetrahedral()) {
            return boundary.withAllEdges(true);
        } else if (ways() > 0) {
            throw new BadInputException("The corners of this frame are given by --corners, and in no other way.");
        }
        return boundary.withShape(new FrameShape(Frame.regular(kind)));
    }

    private Boundary cube(Boundary boundary, int count) {
        Optional<Crystal> crystal = boundary.shape() instanceof CrystalShape own
                ? Optional.of(own.crystal())
                : Optional.ofNullable(preset)
                        .flatMap(key -> Keyed.parse(Preset.class, "preset", key).crystal());
        return Boundary.DEFAULT.withShape(new CrystalShape(
                crystal.orElseThrow(
                        () -> new BadInputException("--cells needs the preset schwarz-p, schwarz-d or gyroid.")),
                count));
    }

    private void readLoops() {
        if (file != null) {
            BoundaryFile.read(file).forEach(text::add);
        }
        corners.forEach(list -> text.add(CornerText.read(list)));
        curves.forEach(text::addCurve);
    }

    private Boundary ofFamily() {
        List<Length> sides = Stream.of(r, d)
                .map(side -> Length.parse(side == null ? "1" : side))
                .toList();
        LengthUnit unit = Length.firstUnit(sides);
        return Boundary.of(
                        family == null ? Family.RULED2 : Keyed.parse(Family.class, "family", family),
                        sides.get(0).in(unit),
                        sides.get(1).in(unit))
                .withUnit(unit);
    }

    private Boundary reshaped(Boundary boundary) {
        BoundaryText edited = BoundaryText.of(boundary);
        arcs.forEach(edited::bend);
        if (smooth) {
            edited.smooth();
        }
        return edited.over(boundary);
    }

    private int ways() {
        boolean byFamily = r != null || d != null || family != null;
        return (file != null ? 1 : 0)
                + (preset != null ? 1 : 0)
                + (corners.isEmpty() && curves.isEmpty() ? 0 : 1)
                + (byFamily ? 1 : 0);
    }
}
