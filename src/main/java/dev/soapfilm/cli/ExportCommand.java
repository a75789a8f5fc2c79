package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.mesh.ExportMesh;
import dev.soapfilm.io.mesh.MeshExport;
import dev.soapfilm.io.mesh.MeshFormat;
import dev.soapfilm.io.mesh.MeshSettings;
import dev.soapfilm.io.mesh.MeshSubject;
import dev.soapfilm.solid.Dimensions;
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
        description = "Write a mesh: .obj, .stl, .3mf, .ply, .glb, .csv or .fe.",
        footer = {
            "%nExample:",
            "  soapfilm export -r 2 --fit 80 --thickness 1.2 --rods 3 -o film.3mf",
            "  soapfilm export --preset gyroid --cells 2 --fit 60 --thickness 1 -o gyroid.stl"
        })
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
            description = "Along each wire, 2 to 512 (default 64; 24 if periodic; 14 with --cells).")
    private @Nullable Integer resolution;

    @Option(
            names = "--thickness",
            paramLabel = "T",
            description = "Make a closed solid this thick, in the corners' units, or in mm with --fit.")
    private @Nullable Double thickness;

    @Option(names = "--rods", paramLabel = "D", description = "Add the wires to the solid as rods of this diameter.")
    private @Nullable Double rods;

    @Option(
            names = "--fit",
            paramLabel = "MM",
            description = "Scale the model so that its longest side is this many millimetres.")
    private @Nullable Double fit;

    @Option(names = "--periodic", paramLabel = "K", description = "Repeat the patch by up to K half turns, 0 to 6.")
    private @Nullable Integer periodic;

    @Option(
            names = "--bend",
            paramLabel = "DEGREES",
            description = "Bend the film through its associate family; 90 gives the conjugate.")
    private @Nullable Double bend;

    @Mixin
    private SceneOptions options = new SceneOptions();

    ExportCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        MeshFormat format = MeshFormat.of(output);
        MeshSubject subject = MeshSubject.of(ViewOptions.repeatedOrBent(options.scene(), periodic, bend));
        MeshSettings settings = settings(subject);
        subject.check(format, settings);
        streams.say(options.notices());
        Analysis analysis = Analysis.solve(subject.scene());
        if (!settings.bilinear() && streams.report(requireNonNull(analysis.solution())) != Main.OK) {
            streams.say("Nothing was written.");
            return Main.NOT_CONVERGED;
        }
        ExportMesh mesh = MeshExport.of(analysis, subject.scene().display(), settings, subject.tiling(), () -> {});
        format.write(output, mesh, () -> {});
        streams.say(subject.tiling().remark());
        streams.say(mesh.remark());
        return Main.OK;
    }

    private MeshSettings settings(MeshSubject subject) {
        boolean bilinear = surface.equalsIgnoreCase("bilinear");
        if (!bilinear && !surface.equalsIgnoreCase("minimal")) {
            throw new BadInputException("There is no surface \"" + surface + "\"; choose from minimal, bilinear.");
        }
        Dimensions dimensions = new Dimensions(
                length(thickness, "The thickness must be above 0; leave --thickness out for a sheet."),
                length(rods, "The rods' diameter must be above 0; leave --rods out for none."),
                length(fit, "The size to fit must be above 0; leave --fit out to keep the corners' size."));
        return subject.settings(bilinear, resolution == null ? subject.usualResolution() : resolution, dimensions);
    }

    private static double length(@Nullable Double given, String ifZero) {
        if (given != null && given == 0) {
            throw new BadInputException(ifZero);
        }
        return given == null ? 0 : given;
    }
}
