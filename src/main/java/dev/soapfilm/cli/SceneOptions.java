package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.boundary.BoundaryFile;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.BoundaryText;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.shape.CrystalShape;
import dev.soapfilm.scene.shape.FrameShape;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.text.CornerText;
import dev.soapfilm.text.Length;
import dev.soapfilm.text.LengthUnit;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ways to name a boundary, with the solver's options. */
final class SceneOptions extends OptionSet {
    private final Option<Path> file = operand(
            "[SCENE]", "A saved scene, a picture exported by Soapfilm, or a boundary: OBJ, DXF or a list of points.");
    private final Option<String> r = text("-r", "R", "The family's r (default 1).");
    private final Option<String> d = text("-d", "D", "The family's d (default 1).");
    private final Option<String> family = text("--family", "FAMILY", "ruled1 or ruled2 (default).");
    private final Option<String> corners = texts(
            "--corners",
            "TEXT",
            "3 to 24 corners in boundary order, such as \"0,0,0 1,0,1 1,1,0 0,1,1\". Twice for two loops.");
    private final Option<String> arcs =
            texts("--arc", "K=X,Y,Z", "Make edge K, from 1, a circular arc through that point.");
    private final Option<Boolean> smooth = flag("--smooth", "Pass a closed spline through the corners.");
    private final Option<String> curves =
            texts("--curve", "FORMULA", "A loop \"x(t), y(t), z(t)\" for t from 0 to 2 pi. Twice for two loops.");
    private final Option<String> frame = text(
            "--frame", "KIND", "All edges of a tetrahedron, prism or cube; --corners moves its 4, 6 or 8 corners.");
    private final Option<Integer> cells = whole(
            "--cells", "K", "A cube of K by K by K unit cells, 1 to 4, of the preset schwarz-p, schwarz-d or gyroid.");
    private final Option<String> preset = text(
            "--preset",
            "NAME",
            "regular, fig1 to fig5, schwarz, schwarz-d, schwarz-p, lifted-corner, dart, bow-tie, flat, pentagon, cube-hexagon, sail, saddle-ring, enneper, scherk, helicoid, catenoid, two-squares, tetrahedron, prism, cube or gyroid.");
    private final SolverOptions solver = include(new SolverOptions());
    private final BoundaryText text = new BoundaryText();

    @Nullable
    Path file() {
        return file.orNull();
    }

    /** Whether the scene comes with a camera of its own. */
    boolean isSaved() {
        return file.isGiven() && BoundaryFile.isScene(file.required());
    }

    boolean namesBoundary() {
        return ways() > 0 || frame.isGiven();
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
        } else if (smooth.isOn() && arcs.isGiven()) {
            throw new BadInputException("A spline has no arcs, so --smooth and --arc do not go together.");
        }
        FilmScene scene = fallback;
        if (isSaved()) {
            scene = SceneFile.open(file.required());
        } else if (preset.isGiven()) {
            scene = namedPreset().unframed();
        } else if (file.isGiven() || corners.isGiven() || curves.isGiven()) {
            readLoops();
            scene = FilmScene.DEFAULT.withBoundary(
                    frame.isGiven() ? text.asFrame(frameKind()) : text.over(Boundary.DEFAULT));
        } else if (namesBoundary()) {
            scene = FilmScene.DEFAULT.withBoundary(ofFamily());
        }
        scene = frame.isGiven() && text.isEmpty() ? scene.withBoundary(whole(scene.boundary(), frameKind())) : scene;
        scene = cells.isGiven() ? scene.withBoundary(cube(scene.boundary(), cells.required())) : scene;
        scene = smooth.isOn() || arcs.isGiven() ? scene.withBoundary(reshaped(scene.boundary())) : scene;
        return scene.withSolver(solver.over(scene.solver(), scene.boundary()));
    }

    private Preset namedPreset() {
        return Keyed.parse(Preset.class, "preset", preset.required());
    }

    private Frame.Kind frameKind() {
        return Keyed.parse(Frame.Kind.class, "frame", frame.required());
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
                : preset.isGiven() ? namedPreset().crystal() : Optional.empty();
        return Boundary.DEFAULT.withShape(new CrystalShape(
                crystal.orElseThrow(
                        () -> new BadInputException("--cells needs the preset schwarz-p, schwarz-d or gyroid.")),
                count));
    }

    private void readLoops() {
        if (file.isGiven()) {
            BoundaryFile.read(file.required()).forEach(text::add);
        }
        corners.all().forEach(list -> text.add(CornerText.read(list)));
        curves.all().forEach(text::addCurve);
    }

    private Boundary ofFamily() {
        List<Length> sides = List.of(Length.parse(r.or("1")), Length.parse(d.or("1")));
        LengthUnit unit = Length.firstUnit(sides);
        return Boundary.of(
                        family.key(Family.class, "family", Family.RULED2),
                        sides.get(0).in(unit),
                        sides.get(1).in(unit))
                .withUnit(unit);
    }

    private Boundary reshaped(Boundary boundary) {
        BoundaryText edited = BoundaryText.of(boundary);
        arcs.all().forEach(edited::bend);
        if (smooth.isOn()) {
            edited.smooth();
        }
        return edited.over(boundary);
    }

    private int ways() {
        boolean byFamily = r.isGiven() || d.isGiven() || family.isGiven();
        return (file.isGiven() ? 1 : 0)
                + (preset.isGiven() ? 1 : 0)
                + (corners.isGiven() || curves.isGiven() ? 1 : 0)
                + (byFamily ? 1 : 0);
    }
}
