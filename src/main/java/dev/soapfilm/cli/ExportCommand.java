package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.mesh.MeshExport;
import dev.soapfilm.io.mesh.MeshFormat;
import dev.soapfilm.io.mesh.MeshSettings;
import dev.soapfilm.periodic.Tiling;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a mesh. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Write a mesh: .obj, .stl, .ply, .glb, .csv or .fe.",
        footer = {"%nExample:", "  soapfilm export --preset schwarz-p --periodic 4 --thickness 0.04 -o crystal.stl"})
final class ExportCommand implements Callable<Integer> {
    private final Streams streams;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write; its ending picks the format.")
    private Path output = Path.of("");

    @Option(names = "--surface", paramLabel = "WHICH", description = "minimal (default) or bilinear.")
    private String surface = "minimal";

    @Option(
            names = "--resolution",
            paramLabel = "CELLS",
            description = "Along each wire, 2 to 512 (default 64, or 24 if periodic).")
    private @Nullable Integer resolution;

    @Option(
            names = "--thickness",
            paramLabel = "T",
            description = "Make a closed solid this thick, in the corners' units.")
    private @Nullable Double thickness;

    @Option(names = "--periodic", paramLabel = "K", description = "Repeat the patch by up to K half turns, 0 to 6.")
    private @Nullable Integer periodic;

    @Mixin
    private SceneOptions options = new SceneOptions();

    ExportCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        MeshFormat format = MeshFormat.of(output);
        FilmScene scene = options.scene()
                .withDisplay(display -> display.periodic = periodic == null ? display.periodic : periodic);
        MeshSettings settings = settings(scene.display().periodic());
        Tiling tiling =
                Tiling.grow(scene.boundary().quadrilateral(), scene.display().periodic());
        settings.check(format, tiling);
        Analysis analysis = Analysis.solve(scene);
        if (!settings.bilinear() && streams.report(requireNonNull(analysis.solution())) != Main.OK) {
            streams.say("Nothing was written.");
            return Main.NOT_CONVERGED;
        }
        format.write(output, MeshExport.of(analysis, scene.display(), settings, tiling, () -> {}), () -> {});
        streams.say(tiling.remark());
        return Main.OK;
    }

    private MeshSettings settings(int depth) {
        boolean bilinear = surface.equalsIgnoreCase("bilinear");
        if (!bilinear && !surface.equalsIgnoreCase("minimal")) {
            throw new BadInputException("There is no surface \"" + surface + "\"; choose from minimal, bilinear.");
        }
        if (thickness != null && thickness == 0) {
            throw new BadInputException("The thickness must be above 0; leave --thickness out for a sheet.");
        }
        return new MeshSettings(
                bilinear,
                resolution == null ? MeshSettings.usualResolution(depth) : resolution,
                thickness == null ? 0 : thickness);
    }
}
