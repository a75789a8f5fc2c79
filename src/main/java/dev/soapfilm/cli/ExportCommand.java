package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.mesh.ExportMesh;
import dev.soapfilm.io.mesh.MeshExport;
import dev.soapfilm.io.mesh.MeshFormat;
import dev.soapfilm.io.mesh.MeshSettings;
import dev.soapfilm.io.mesh.MeshSubject;
import dev.soapfilm.io.web.WebPage;
import dev.soapfilm.mesh.solid.Dimensions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a mesh or a web page. */
final class ExportCommand extends Command {
    private final Option<Path> output = path("-o --output", "OUT", "The file to write; its ending picks the format.");
    private final Option<String> surface =
            text("--surface", "WHICH", "minimal (default), bilinear, or none for the wire alone.");
    private final Option<Integer> resolution =
            whole("--resolution", "CELLS", "Along each wire, 2 to 512 (default 64; 24 if periodic; 14 with --cells).");
    private final Option<Double> thickness =
            number("--thickness", "T", "Make a closed solid this thick, in the corners' units, or in mm with --fit.");
    private final Option<Double> rods = number("--rods", "D", "Add the wires to the solid as rods of this diameter.");
    private final Option<Boolean> handle = flag("--handle", "Add a stem to the wire alone, to dip it by.");
    private final Option<Double> fit =
            number("--fit", "MM", "Scale the model so that its longest side is this many millimetres.");
    private final PageOptions page = include(new PageOptions());
    private final SceneOptions options = include(new SceneOptions());

    ExportCommand() {
        super(
                "Write a mesh (.obj, .stl, .3mf, .ply, .glb, .csv, .fe), or a scene or lesson as a web page (.html).",
                "export --preset cube --title \"Thirteen sheets\" -o cube.html",
                "export -r 2 --fit 80 --thickness 1.2 --rods 3 -o film.3mf",
                "export --frame cube --surface none --rods 3 --fit 90 --handle -o cube.stl",
                "export --preset gyroid --cells 2 --fit 60 --thickness 1 -o gyroid.stl");
    }

    @Override
    int run(Streams streams) {
        if (WebPage.isNamed(output.required())) {
            List<Option<?>> allowed = new ArrayList<>(page.options());
            allowed.addAll(options.options());
            allowed.add(output);
            refuseAllBut(allowed, "A web page is no mesh");
            return page.write(output.required(), options, streams);
        }
        MeshFormat format = MeshFormat.of(output.required());
        page.refuseAllBut(page.repeatOrBend().options(), "A mesh is no web page");
        MeshSubject subject = MeshSubject.of(page.repeatOrBend().over(options.scene()));
        MeshSettings settings = settings(subject);
        subject.check(format, settings);
        streams.say(options.notices());
        if (settings.dimensions().isWireAlone()) {
            ExportMesh wire = subject.wireAlone(settings, () -> {});
            format.write(output.required(), wire, () -> {});
            streams.say(wire.remark());
            return Main.OK;
        }
        Analysis analysis = Analysis.solve(subject.scene());
        if (!settings.bilinear() && streams.report(requireNonNull(analysis.solution())) != Main.OK) {
            streams.say("Nothing was written.");
            return Main.NOT_CONVERGED;
        }
        ExportMesh mesh = MeshExport.of(analysis, subject.scene().display(), settings, subject.tiling(), () -> {});
        format.write(output.required(), mesh, () -> {});
        streams.say(subject.tiling().remark());
        streams.say(format.remark(mesh));
        return Main.OK;
    }

    private MeshSettings settings(MeshSubject subject) {
        String which = surface.or("minimal");
        boolean bilinear = which.equalsIgnoreCase("bilinear");
        boolean none = which.equalsIgnoreCase("none");
        if (!bilinear && !none && !which.equalsIgnoreCase("minimal")) {
            throw new BadInputException("There is no surface \"" + which + "\"; choose from minimal, bilinear, none.");
        } else if (handle.isOn() && !none) {
            throw new BadInputException("A handle is for the wire alone; give --surface none too.");
        } else if (none && resolution.isGiven()) {
            throw new BadInputException("--resolution is that of a film, and the wire alone has none.");
        }
        Dimensions dimensions = new Dimensions(
                length(thickness, "The thickness must be above 0; leave --thickness out for a sheet."),
                length(rods, "The rods' diameter must be above 0; leave --rods out for none."),
                length(fit, "The size to fit must be above 0; leave --fit out to keep the corners' size."),
                handle.isOn()
                        ? Dimensions.Body.WIRE_AND_HANDLE
                        : none ? Dimensions.Body.WIRE : Dimensions.Body.SURFACE);
        return subject.settings(bilinear, resolution.or(subject.usualResolution()), dimensions);
    }

    private static double length(Option<Double> option, String ifZero) {
        if (option.isGiven() && option.required() == 0) {
            throw new BadInputException(ifZero);
        }
        return option.or(0.0);
    }
}
