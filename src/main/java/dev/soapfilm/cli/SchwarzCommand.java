package dev.soapfilm.cli;

import dev.soapfilm.figure.picture.Pictures;
import dev.soapfilm.figure.picture.SchwarzFigure;
import dev.soapfilm.io.image.PictureFormat;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Preset;
import java.nio.file.Path;

/** Integrates Schwarz's surface, and draws it beside its domain. */
final class SchwarzCommand extends Command {
    private final Option<Path> output = path("-o --output", "OUT", "Also write the picture: .png, .svg or .pdf.");
    private final PictureOptions picture = include(new PictureOptions());

    SchwarzCommand() {
        super("Integrate Schwarz's surface on the paper's corners, and draw it beside its domain.");
    }

    @Override
    int run(Streams streams) {
        if (output.isGiven()) {
            PictureFormat.of(output.required())
                    .write(
                            output.required(),
                            Pictures.schwarz(picture.settings("1920x1080", Display.DEFAULT, false)),
                            SceneFile.pngText(Preset.SCHWARZ.scene()),
                            () -> {});
        }
        streams.print(SchwarzFigure.summary());
        return Main.OK;
    }
}
