package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.figure.picture.Pictures;
import dev.soapfilm.io.image.PictureFormat;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;

/** Writes a picture. */
final class RenderCommand extends Command {
    private final Option<Path> output = path("-o --output", "OUT", "The picture to write.");
    private final PictureOptions picture = include(new PictureOptions());
    private final Option<Boolean> caption = flag("--caption", "Add a line with r, d, N and the areas.");
    private final ViewOptions view = include(new ViewOptions());
    private final SceneOptions options = include(new SceneOptions());

    RenderCommand() {
        super(
                "Draw a picture: .png, or .svg or .pdf with vector text; needs no display.",
                "render -r 2 -d 1 --view difference --size 3840x2160 --caption -o difference.png");
    }

    @Override
    int run(Streams streams) {
        PictureFormat format = PictureFormat.of(output.required());
        FilmScene scene = view.over(options.scene(), options.isSaved());
        PictureSettings settings = picture.settings("1920x1080", scene.display(), caption.isOn());
        streams.say(options.notices());
        streams.say(format == PictureFormat.SVG ? "" : settings.remark());
        Analysis analysis = Analysis.solve(scene);
        view.requireMeaning(analysis);
        format.write(
                output.required(),
                Pictures.of(analysis, scene, settings, () -> {}),
                SceneFile.pngText(scene),
                () -> {});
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
