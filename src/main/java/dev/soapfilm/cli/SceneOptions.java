package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.text.CornerText;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The ways to name a boundary, with the solver's options. */
final class SceneOptions {
    @Parameters(arity = "0..1", paramLabel = "SCENE", description = "A saved scene, or a picture exported by Soapfilm.")
    private @Nullable Path file;

    @Option(names = "-r", paramLabel = "R", description = "The family's r (default 1).")
    @Nullable
    Double r;

    @Option(names = "-d", paramLabel = "D", description = "The family's d (default 1).")
    @Nullable
    Double d;

    @Option(names = "--family", paramLabel = "FAMILY", description = "ruled1 or ruled2 (default).")
    @Nullable
    String family;

    @Option(
            names = "--corners",
            paramLabel = "TEXT",
            description = "Four corners in boundary order, such as \"0,0,0 1,0,1 1,1,0 0,1,1\".")
    @Nullable
    String corners;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "regular, fig1 to fig5, schwarz, schwarz-d, schwarz-p, lifted-corner, dart, bow-tie or flat.")
    @Nullable
    String preset;

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Nullable
    Path file() {
        return file;
    }

    /** Whether the scene comes with a camera of its own. */
    boolean isSaved() {
        return file != null;
    }

    boolean namesBoundary() {
        return ways() > 0;
    }

    FilmScene scene() {
        return over(FilmScene.DEFAULT);
    }

    /** Takes {@code fallback} if no boundary is named. Only a scene from a file has a camera that suits it. */
    FilmScene over(FilmScene fallback) {
        if (ways() > 1) {
            throw new BadInputException(
                    "Give the boundary in one way only: -r, -d and --family, or --corners, or --preset, or a scene file.");
        }
        FilmScene scene = fallback;
        if (file != null) {
            scene = SceneFile.open(file);
        } else if (preset != null) {
            scene = Keyed.parse(Preset.class, "preset", preset).unframed();
        } else if (corners != null) {
            scene = FilmScene.DEFAULT.withBoundary(Boundary.of(CornerText.parse(corners)));
        } else if (namesBoundary()) {
            Family chosen = family == null ? Family.RULED2 : Keyed.parse(Family.class, "family", family);
            scene = FilmScene.DEFAULT.withBoundary(Boundary.of(chosen, r == null ? 1 : r, d == null ? 1 : d));
        }
        return scene.withSolver(solver.over(scene.solver()));
    }

    private int ways() {
        boolean byFamily = r != null || d != null || family != null;
        return (file != null ? 1 : 0) + (preset != null ? 1 : 0) + (corners != null ? 1 : 0) + (byFamily ? 1 : 0);
    }
}
