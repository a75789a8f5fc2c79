package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.io.image.PictureFormat;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.picture.PictureSettings;
import dev.soapfilm.picture.Pictures;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a picture. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Draw a picture: .png, or .svg or .pdf with vector text; needs no display.",
        footer = {
            "%nExample:",
            "  soapfilm render -r 2 -d 1 --view difference --size 3840x2160 --caption -o difference.png"
        })
final class RenderCommand implements Callable<Integer> {
    private final Streams streams;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The picture to write.")
    private Path output = Path.of("");

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Option(names = "--caption", description = "Add a line with r, d, N and the areas.")
    private boolean caption;

    @Mixin
    private ViewOptions view = new ViewOptions();

    @Mixin
    private SceneOptions options = new SceneOptions();

    RenderCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        PictureFormat format = PictureFormat.of(output);
        FilmScene scene = view.over(options.scene(), options.isSaved());
        PictureSettings settings = picture.settings("1920x1080", scene.display(), caption);
        streams.say(options.notices());
        Analysis analysis = Analysis.solve(scene);
        format.write(output, Pictures.of(analysis, scene, settings, () -> {}), SceneFile.pngText(scene), () -> {});
        return report(streams, analysis, scene);
    }

    /** Says what the picture lacks, and returns the exit code. */
    static int report(Streams streams, Analysis analysis, FilmScene scene) {
        streams.say(scene.tiling().remark());
        if (scene.display().needsExactSurface()
                && analysis.reference() == null
                && requireNonNull(analysis.solution()).converged()) {
            streams.say("There is no exact or finer solution for this boundary, so the picture shows no error.");
            return Main.NOT_CONVERGED;
        }
        return streams.report(requireNonNull(analysis.solution()));
    }
}
