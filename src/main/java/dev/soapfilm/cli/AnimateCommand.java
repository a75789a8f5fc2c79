package dev.soapfilm.cli;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.animation.AnimationFormat;
import dev.soapfilm.picture.Animation;
import dev.soapfilm.picture.AnimationSettings;
import dev.soapfilm.picture.Motion;
import dev.soapfilm.picture.PictureSettings;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes an animation. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Write an animation: .gif, .mp4, or a folder of numbered PNGs; needs no display.",
        footer = {
            "%nExamples:",
            "  soapfilm animate --look soap --motion turntable -o film.gif",
            "  soapfilm animate --view mean-curvature --motion morph --seconds 4 -o morph.mp4"
        })
final class AnimateCommand implements Callable<Integer> {
    private final Streams streams;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "OUT.gif, OUT.mp4 or FOLDER/.")
    private String output = "";

    @Option(names = "--motion", paramLabel = "MOTION", description = "turntable (default), morph, steps or bend.")
    private String motion = "turntable";

    @Option(names = "--seconds", paramLabel = "S", description = "Up to 600 (default 6).")
    private Double seconds = AnimationSettings.USUAL_SECONDS;

    @Option(names = "--fps", paramLabel = "F", description = "Frames a second, up to 60 (default 25).")
    private int fps = AnimationSettings.USUAL_FPS;

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Option(names = "--caption", description = "Add a line with the boundary, N and the areas.")
    private boolean caption;

    @Mixin
    private ViewOptions view = new ViewOptions();

    @Mixin
    private SceneOptions options = new SceneOptions();

    AnimateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        AnimationFormat format = AnimationFormat.of(output);
        AnimationSettings settings = new AnimationSettings(Keyed.parse(Motion.class, "motion", motion), seconds, fps);
        FilmScene scene = view.over(options.scene(), options.isSaved());
        PictureSettings frame = picture.settings("960x540", scene.display(), caption);
        format.check(frame, settings);
        streams.say(options.notices());
        Analysis analysis = Analysis.solve(scene);
        try (TerminalProgress progress = new TerminalProgress(streams.err(), settings.frames(), System::nanoTime)) {
            format.write(
                    Path.of(output),
                    new Animation(analysis, scene, frame, settings, () -> {}),
                    progress::show,
                    () -> {});
        }
        return RenderCommand.report(streams, analysis, scene);
    }
}
