package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.boundary.BoundaryFile;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solve.periodic.CrystalSurface;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ways to name a boundary and one of its films, with the solver's options. */
final class SceneOptions extends OptionSet {
    private final Option<Path> file = operand(
            "[SCENE]",
            "A saved scene, a picture exported by Soapfilm, or a boundary: DXF, OBJ, STL, PLY, OFF or a list of points.");
    private final BoundaryOptions wire = include(new BoundaryOptions());
    private final Option<Integer> cells = whole(
            "--cells", "K", "A cube of K by K by K unit cells, 1 to 4, of the preset schwarz-p, schwarz-d or gyroid.");
    private final Option<String> preset = text("--preset", "NAME", Help.keys(Preset.values()) + ".");
    private final FilmOptions film = include(new FilmOptions());
    private final SolverOptions solver = include(new SolverOptions());

    @Nullable
    Path file() {
        return file.orNull();
    }

    /** Whether the scene comes with a camera of its own. */
    boolean isSaved() {
        return file.isGiven() && BoundaryFile.isScene(file.required());
    }

    boolean namesBoundary() {
        return ways() > 0 || wire.namesFrame();
    }

    /** What the user should know of how the boundary was read, once it has been. */
    String notices() {
        return String.join("\n", wire.notices());
    }

    /** Gives a parameter a value in case --set does not. */
    void assume(String name, double value) {
        wire.assume(name, value);
    }

    boolean picksFilm() {
        return film.picks();
    }

    FilmScene scene() {
        return over(FilmScene.DEFAULT);
    }

    /** Takes {@code fallback} if no boundary is named. Only a scene from a file has a camera that suits it. */
    FilmScene over(FilmScene fallback) {
        if (ways() > 1) {
            throw new BadInputException(
                    "Give the boundary in one way only: -r, -d and --family, or --corners and --curve, or --preset, or a file.");
        }
        if (wire.picksFromFile() && (!file.isGiven() || isSaved())) {
            throw new BadInputException("--loop and --layer choose from a drawing or a mesh, and there is none here.");
        }
        FilmScene scene = fallback;
        if (isSaved() || preset.isGiven()) {
            scene = isSaved() ? SceneFile.open(file.required()) : namedPreset().unframed();
            scene = wire.namesFrame() ? scene.withBoundary(wire.framed(scene.boundary(), true)) : scene;
        } else if (namesBoundary()) {
            scene = FilmScene.DEFAULT.withBoundary(file.isGiven() ? wire.read(file.required()) : wire.given());
        }
        scene = cells.isGiven() ? scene.withBoundary(cube(scene.boundary(), cells.required())) : scene;
        scene = scene.moved(wire.reshaped(scene.boundary()));
        scene = scene.withFilm(film.over(scene.solver().film(), scene.boundary()));
        return scene.withSolver(solver.over(scene.solver(), scene.boundary()));
    }

    private Preset namedPreset() {
        return Keyed.parse(Preset.class, "preset", preset.required().replaceFirst("(?iu)^m[oö]bius$", "moebius"));
    }

    private Boundary cube(Boundary boundary, int count) {
        Optional<Crystal> crystal = boundary.crystal()
                .map(CrystalSurface::crystal)
                .or(() -> preset.isGiven() ? namedPreset().crystal() : Optional.empty());
        return Boundary.of(
                crystal.orElseThrow(
                        () -> new BadInputException("--cells needs the preset schwarz-p, schwarz-d or gyroid.")),
                count);
    }

    private int ways() {
        return (file.isGiven() ? 1 : 0) + (preset.isGiven() ? 1 : 0) + wire.ways();
    }
}
