package dev.soapfilm.io.web;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.picture.Moment;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.PanelPlan;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes every figure that a reader can ask for, at one resolution, and gathers them for the page's scripts. */
final class PageData {
    /** In radii. WebGL's parallel camera would need controls of its own, so a distant eye stands in for it. */
    private static final double DISTANT_EYE = 300;

    private final PageStyle style;
    private final int resolution;
    private final Runnable cancellationCheck;
    private final Numbers numbers = new Numbers();
    private final MeshShapes meshes = new MeshShapes(numbers);
    private final List<Shapes.Figure> figures = new ArrayList<>();
    private final List<Shapes.Page> pages = new ArrayList<>();

    /** A view on offer, with the colour scales that it keeps through all frames, if there are several. */
    private record Offer(View view, @Nullable List<@Nullable ColourScale> scales) {}

    PageData(List<Exhibit> exhibits, PageStyle style, int resolution, Runnable cancellationCheck) {
        this.style = style;
        this.resolution = resolution;
        this.cancellationCheck = cancellationCheck;
        exhibits.forEach(this::add);
    }

    String json() {
        Gson gson = new Gson();
        JsonObject all = new JsonObject();
        all.add("pages", gson.toJsonTree(pages));
        all.add("figures", gson.toJsonTree(figures));
        all.add("lists", numbers.index());
        return all.toString();
    }

    byte[] numbers() {
        return numbers.bytes();
    }

    private void add(Exhibit exhibit) {
        FilmScene scene = exhibit.scene();
        Space space =
                new Space(scene.camera().target(), scene.boundary().wireframe().diameter(), numbers);
        List<Offer> offers = offers(exhibit);
        List<Look> looks = exhibit.offersChoices()
                ? List.of(Look.MATTE, Look.GLASS, Look.SOAP)
                : List.of(scene.display().look());
        List<List<List<List<Integer>>>> indices = new ArrayList<>();
        for (List<Moment> frames : exhibit.films()) {
            indices.add(frames.stream()
                    .map(moment -> {
                        String areas = Descriptions.areas(moment);
                        return offers.stream()
                                .map(offer -> offer.view() == scene.display().view() || applies(offer.view(), moment)
                                        ? inEachLook(exhibit, moment, offer, looks, areas, space)
                                        : List.<Integer>of())
                                .toList();
                    })
                    .toList());
        }
        int view = offers.stream()
                .map(Offer::view)
                .toList()
                .indexOf(scene.display().view());
        List<Integer> usualLooks = exhibit.films().stream()
                .map(frames -> exhibit.offersChoices() ? looks.indexOf(usualLook(frames)) : 0)
                .toList();
        pages.add(new Shapes.Page(
                exhibit.films().stream()
                        .map(frames -> Descriptions.area(frames.get(0)))
                        .toList(),
                views(scene, offers, space),
                looks.stream().map(Look::key).toList(),
                usualLooks,
                new Shapes.Choice(exhibit.film(), 0, view, usualLooks.get(exhibit.film())),
                indices));
    }

    /** Glass, if the look is left to the film and any frame calls for that. */
    private Look usualLook(List<Moment> frames) {
        return frames.stream()
                .map(frame -> frame.display()
                        .look()
                        .on(frame.analysis().mesh(Role.FILM, frame.display(), ViewData.DRAFT, cancellationCheck)))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The scene's own view, and each other that has a meaning  on some film. */
    private List<Offer> offers(Exhibit exhibit) {
        View own = exhibit.scene().display().view();
        List<Moment> frames = exhibit.films().get(exhibit.film());
        Moment first = frames.get(0), last = frames.get(frames.size() - 1);
        List<Offer> offers = new ArrayList<>();
        for (View view : View.values()) {
            if (view == own
                    || (exhibit.offersChoices()
                            && exhibit.films().stream()
                                    .flatMap(List::stream)
                                    .anyMatch(frame -> applies(view, frame)))) {
                offers.add(new Offer(
                        view,
                        frames.size() == 1
                                ? null
                                : first.in(view)
                                        .data(ViewData.DRAFT, cancellationCheck)
                                        .widerScales(last.in(view).data(ViewData.DRAFT, cancellationCheck))));
            }
        }
        return offers;
    }

    private static boolean applies(View view, Moment moment) {
        Display display = moment.in(view).display();
        return moment.analysis().obstacle(view).isEmpty()
                && (!display.needsExactSurface() || moment.analysis().reference() != null)
                && (display.bend() == 0 || !view.needsComparison());
    }

    /** Heat maps are seen best from one side and shapes from another, unless the author has chosen the camera. */
    private static List<Shapes.View> views(FilmScene scene, List<Offer> offers, Space space) {
        boolean chosenForUs = offers.size() > 1 && scene.equals(scene.facing());
        Map<Boolean, Camera> cameras = new HashMap<>(Map.of(scene.display().hasHeatMap(), scene.camera()));
        List<Shapes.View> views = new ArrayList<>();
        for (Offer offer : offers) {
            FilmScene other = scene.withDisplay(display -> display.view = offer.view());
            Camera camera = cameras.computeIfAbsent(
                    other.display().hasHeatMap(),
                    unused -> chosenForUs ? other.facing().camera() : scene.camera());
            views.add(new Shapes.View(
                    offer.view().label(),
                    new Shapes.Camera(
                            space.point(camera.target()),
                            // From straight above, the azimuth still says which way is up.
                            Space.direction(camera.from(camera.azimuth(), 0.9998 * camera.elevation())
                                    .back()),
                            space.length(camera.radius()),
                            camera.perspective() ? Camera.EYE_DISTANCE : DISTANT_EYE)));
        }
        return views;
    }

    /** Looks that make no difference to a view share one figure. */
    private List<Integer> inEachLook(
            Exhibit exhibit, Moment moment, Offer offer, List<Look> looks, String areas, Space space) {
        ViewData sampled = moment.in(offer.view()).data(resolution, cancellationCheck);
        ViewData data = offer.scales() == null ? sampled : sampled.onScales(offer.scales());
        Map<List<Object>, Integer> made = new HashMap<>();
        List<Integer> indices = new ArrayList<>();
        for (Look look : looks) {
            Display display = moment.display().edit(draft -> {
                draft.view = offer.view();
                draft.look = look;
            });
            Theme theme = style.theme(display);
            Look seen = display.panels().contains(PanelPlan.FILM) ? look : Look.MATTE;
            indices.add(made.computeIfAbsent(List.of(theme, seen), unused -> {
                cancellationCheck.run();
                Figure figure = Figure.of(data, display, theme, exhibit.floor());
                figures.add(shape(figure, moment.in(offer.view()), areas, Descriptions.of(moment, areas, data), space));
                return figures.size() - 1;
            }));
        }
        return indices;
    }

    private Shapes.Figure shape(Figure figure, Moment moment, String areas, String description, Space space) {
        PanelShapes panels = new PanelShapes(space, meshes);
        Wireframe wireframe = figure.wireframe();
        boolean named =
                style.letters() && figure.cornerLabels() && wireframe.corners().size() <= Figure.MOST_LETTERS;
        return new Shapes.Figure(
                shape(figure.theme()),
                areas,
                moment.label(),
                description,
                figure.notes(),
                wireframe.corners().stream()
                        .filter(corner -> named)
                        .map(corner -> new Shapes.Corner(corner.name(), space.point(corner.position())))
                        .toList(),
                space.point(wireframe.centre()),
                figure.axes(),
                figure.panels().stream()
                        .map(panel ->
                                panels.of(figure, panel, style.titlesPanels(moment.display()) ? panel.title() : ""))
                        .toList());
    }

    static Shapes.Theme shape(Theme theme) {
        return new Shapes.Theme(
                Colours.hex(theme.background),
                Colours.hex(theme.text),
                Colours.hex(theme.muted),
                Colours.hex(theme.faint),
                Colours.hex(theme.remark()),
                Colours.hex(theme.tripleLine),
                IntStream.range(0, 3)
                        .map(Theme::axisColour)
                        .mapToObj(Colours::hex)
                        .toList());
    }
}
