package dev.soapfilm.io.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.analysis.Readings;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.picture.Course;
import dev.soapfilm.figure.picture.Moment;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.CarriedJson;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.lesson.Lesson;
import dev.soapfilm.io.scene.SceneWriter;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solver.SolveListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One file that shows a scene, a motion or a lesson in any browser, and asks nothing of any network. */
public final class WebPage {
    private static final int FRAMES = 25;

    /** The finest of these is taken with which the page keeps within its size. */
    private static final List<Integer> RESOLUTIONS = List.of(64, 40, 24, 12);

    private static final int MOST_BYTES_OF_A_SCENE = 3_000_000;
    private static final int MOST_BYTES = 10_000_000;

    private final List<Exhibit> exhibits;
    private final String ownTitle;
    private final String carried;
    private final PageStyle style;

    private WebPage(List<Exhibit> exhibits, String ownTitle, String carried, PageStyle style) {
        this.exhibits = exhibits;
        this.ownTitle = ownTitle;
        this.carried =
                CarriedJson.element("scene", SceneWriter.write(exhibits.get(0).scene())) + carried;
        this.style = style;
    }

    public static boolean isNamed(Path file) {
        return List.of("html", "htm").contains(FileProblem.extension(file));
    }

    /** A scene, with the other films on its wire. The analysis must have a solution. */
    public static WebPage of(FilmScene scene, Analysis analysis, PageStyle style, SolveListener listener) {
        List<Analysis> all = OtherFilms.around(analysis, scene, listener);
        List<List<Moment>> films = all.stream()
                .map(film -> List.of(new Moment(film, scene.display(), "")))
                .toList();
        Exhibit exhibit = new Exhibit(scene, films, all.indexOf(analysis), null, "", List.of());
        return new WebPage(List.of(exhibit), titleOf(scene), "", style);
    }

    /** A scene with a slider over the frames of a motion. */
    public static WebPage of(FilmScene scene, Course course, PageStyle style) {
        List<Moment> frames = course.moments(FRAMES);
        Moment first = frames.get(0), last = frames.get(frames.size() - 1);
        // A sweep leaves the values behind that the scene's title would name.
        String title = first.analysis().equals(last.analysis())
                ? titleOf(scene)
                : "Soap film, from " + first.label() + " to " + last.label();
        Exhibit exhibit =
                new Exhibit(scene.withCamera(course.camera()), List.of(frames), 0, course.floor(), "", List.of());
        return new WebPage(List.of(exhibit), title, "", style);
    }

    /** Solves each step. All have one background, as in the window. */
    public static WebPage of(Lesson lesson, PageStyle style, SolveListener listener) {
        List<Exhibit> exhibits = new ArrayList<>();
        for (Lesson.Page page : lesson.pages()) {
            FilmScene scene = page.scene();
            Analysis analysis = Analysis.solve(scene, listener);
            Readings readings = new Readings(
                    Outcome.of(scene, analysis, 0, 0).withReference(analysis.reference()), scene.display());
            PlotKind plot = page.plot();
            exhibits.add(new Exhibit(
                    scene,
                    List.of(List.of(new Moment(analysis, scene.display(), ""))),
                    0,
                    null,
                    page.text(readings.brief()),
                    plot == null ? List.of() : plot.plots(analysis, scene.display(), listener)));
        }
        Theme theme = style.theme(Display.DEFAULT.edit(display -> display.look = lesson.backgroundLook()));
        return new WebPage(
                exhibits,
                lesson.title(),
                CarriedJson.element("lesson", lesson.json()),
                new PageStyle(style.title(), style.letters(), theme));
    }

    private static String titleOf(FilmScene scene) {
        String subject = scene.boundary().describe();
        return scene.boundary().isWire() ? "Soap film: " + subject : subject;
    }

    public void write(Path file, Runnable cancellationCheck) {
        Stills stills = new Stills(style, cancellationCheck);
        String sections = exhibits.stream().map(stills::section).collect(Collectors.joining());
        boolean oneScene =
                exhibits.size() == 1 && exhibits.get(0).films().get(0).size() == 1;

        String html = "";
        for (int resolution : RESOLUTIONS) {
            html = html(sections, new PageData(exhibits, style, resolution, cancellationCheck));
            if (html.length() < (oneScene ? MOST_BYTES_OF_A_SCENE : MOST_BYTES)) {
                break;
            }
        }
        cancellationCheck.run();
        AtomicFile.writeText(file, html);
    }

    private String html(String sections, PageData data) {
        String heading = requireNonNullElse(style.title(), ownTitle);
        Shapes.Theme theme = PageData.shape(style.theme(exhibits.get(0).first().display()));
        return Markup.filled(
                Scripts.resource("page.html"),
                Map.ofEntries(
                        Map.entry("background", theme.background()),
                        Map.entry("text", theme.text()),
                        Map.entry("title", Markup.text(heading.isBlank() ? ownTitle : heading)),
                        Map.entry("heading", Markup.text(heading)),
                        Map.entry("carried", carried),
                        Map.entry("style", Scripts.styles()),
                        Map.entry("sections", sections),
                        Map.entry("licence", Markup.text(Scripts.licenceOfThree())),
                        Map.entry("figures", Markup.packed(data.json().getBytes(UTF_8))),
                        Map.entry("numbers", Markup.packed(data.numbers())),
                        Map.entry("modules", Scripts.importMap())));
    }
}
