package dev.soapfilm.cli;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Sweep;
import dev.soapfilm.figure.picture.Course;
import dev.soapfilm.figure.picture.Motion;
import dev.soapfilm.io.lesson.Lesson;
import dev.soapfilm.io.web.PageStyle;
import dev.soapfilm.io.web.WebPage;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solver.SolveListener;
import java.nio.file.Path;
import java.util.List;

/** The options of an export that is a web page, and the writing of it. */
final class PageOptions extends OptionSet {
    private final MotionOptions motion =
            include(new MotionOptions("Give a web page a slider over morph, bend or steps, as --sweep does."));
    private final StyleOptions style = include(new StyleOptions());
    private final ViewOptions view = include(new ViewOptions());

    /** The options that a mesh takes too. */
    RepeatOrBendOptions repeatOrBend() {
        return view.repeatOrBend();
    }

    int write(Path output, SceneOptions options, Streams streams) {
        PageStyle chosen = new PageStyle(style.title(), style.letters(), style.opaqueTheme());
        Path input = options.file();
        if (input != null && Lesson.isLesson(input)) {
            refuseAllBut(style.options(), "A lesson has its own scenes");
            options.refuseAllBut(List.of(), "A lesson has its own scenes");
            WebPage.of(Lesson.open(input), chosen, SolveListener.NONE).write(output, () -> {});
            return Main.OK;
        }
        Motion moving = motion.motion();
        Sweep swept = motion.sweep(options);
        FilmScene scene = view.over(options.scene(), options.isSaved());
        streams.say(options.notices());
        Analysis analysis = Analysis.solve(scene);
        view.requireMeaning(analysis);
        // The reader turns the film by hand, so a turntable needs no frames.
        WebPage page = moving == Motion.TURNTABLE
                ? WebPage.of(scene, analysis, chosen, SolveListener.NONE)
                : WebPage.of(scene, new Course(analysis, scene, moving, swept, () -> {}), chosen);
        page.write(output, () -> {});
        return RenderCommand.report(streams, analysis, scene);
    }
}
