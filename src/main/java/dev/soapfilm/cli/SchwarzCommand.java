package dev.soapfilm.cli;

import dev.soapfilm.io.image.PictureFormat;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.picture.Pictures;
import dev.soapfilm.picture.SchwarzFigure;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Preset;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Integrates Schwarz's surface, and draws it beside its domain. */
@Command(
        sortOptions = false,
        description = "Integrate Schwarz's surface on the paper's corners, and draw it beside its domain.")
final class SchwarzCommand implements Callable<Integer> {
    private final Streams streams;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Also write the picture: .png, .svg or .pdf.")
    private @Nullable Path output;

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    SchwarzCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        if (output != null) {
            PictureFormat.of(output)
                    .write(
                            output,
                            Pictures.schwarz(picture.settings("1920x1080", Display.DEFAULT, false)),
                            SceneFile.pngText(Preset.SCHWARZ.scene()),
                            () -> {});
        }
        streams.print(SchwarzFigure.summary());
        return Main.OK;
    }
}
