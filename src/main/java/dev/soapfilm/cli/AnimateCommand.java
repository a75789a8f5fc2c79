package dev.soapfilm.cli;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.figure.picture.Animation;
import dev.soapfilm.figure.picture.AnimationSettings;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.io.animation.AnimationFormat;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;

/** Writes an animation. */
final class AnimateCommand extends Command {
    private final Option<String> output = text("-o --output", "OUT", "OUT.gif, OUT.mp4 or FOLDER/.");
    private final MotionOptions motion = include(new MotionOptions("turntable (default), morph, steps or bend."));
    private final Option<Double> seconds = number("--seconds", "S", "Up to 600 (default 6).");
    private final Option<Integer> fps = whole("--fps", "F", "Frames a second, up to 60 (default 25).");
    private final PictureOptions picture = include(new PictureOptions());
    private final Option<Boolean> caption = flag("--caption", "Add a line with the boundary, N and the areas.");
    private final ViewOptions view = include(new ViewOptions());
    private final SceneOptions options = include(new SceneOptions());

    AnimateCommand() {
        super(
                "Write an animation: .gif, .mp4, or a folder of numbered PNGs; needs no display.",
                "animate --look soap --motion turntable -o film.gif",
                "animate --preset catenoid --sweep h=0.5:1.5 -o snap.mp4",
                "animate --view mean-curvature --motion morph --seconds 4 -o morph.mp4");
    }

    @Override
    int run(Streams streams) {
        AnimationFormat format = AnimationFormat.of(output.required());
        AnimationSettings settings = new AnimationSettings(
                motion.motion(),
                seconds.or(AnimationSettings.USUAL_SECONDS),
                fps.or(AnimationSettings.USUAL_FPS),
                motion.sweep(options));
        FilmScene scene = view.over(options.scene(), options.isSaved());
        PictureSettings frame = picture.settings("960x540", scene.display(), caption.isOn());
        format.check(frame, settings);
        streams.say(options.notices());
        streams.say(frame.remark());
        Analysis analysis = Analysis.solve(scene);
        view.requireMeaning(analysis);
        try (TerminalProgress progress = new TerminalProgress(streams.err(), settings.frames(), System::nanoTime)) {
            format.write(
                    Path.of(output.required()),
                    new Animation(analysis, scene, frame, settings, () -> {}),
                    progress::show,
                    () -> {});
        }
        return RenderCommand.report(streams, analysis, scene);
    }
}
