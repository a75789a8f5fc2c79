package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.analysis.Probe;
import dev.soapfilm.analysis.Readings;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.film.Uv;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Role;
import dev.soapfilm.solve.paper.AreaRule;
import dev.soapfilm.solve.quad.QuadSurface;
import dev.soapfilm.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The read-outs that take some computing, which is done off the JavaFX thread and only while they are open. */
final class DetailPanels {
    private DetailPanels() {}

    static VBox probe(Workbench bench, BooleanProperty open) {
        return new VBox(
                facts(bench, open, (analysis, display) -> {
                    boolean film = display.panels().stream().anyMatch(panel -> panel.role() == Role.FILM);
                    Probe probe = analysis.probe(film ? Role.FILM : Role.COMPARISON, display)
                            .orElse(new Probe(
                                    Readings.NONE, Readings.NONE, Readings.NONE, Readings.NONE, Readings.NONE));
                    return Stream.of(
                                    Map.entry("Surface", film ? "film" : analysis.comparisonName()),
                                    Map.entry("Position", probe.position()),
                                    Map.entry("Gap", probe.gap()),
                                    Map.entry("H", probe.meanCurvature()),
                                    Map.entry("K", probe.gaussianCurvature()),
                                    Map.entry("k1 and k2", probe.principalCurvatures()))
                            .filter(row -> !row.getValue().isEmpty())
                            .toList();
                }),
                Controls.onlyOnFilms(
                        bench,
                        Analysis::isCharted,
                        new VBox(
                                6,
                                coordinate(bench, "u", Uv::u, (place, u) -> new Uv(u, place.v())),
                                coordinate(bench, "v", Uv::v, (place, v) -> new Uv(place.u(), v)))),
                Controls.button(
                        "Remove the probe", "", () -> bench.model.changeDisplay(display -> display.probe = null)));
    }

    private static HBox coordinate(
            Workbench bench, String name, ToDoubleFunction<Uv> value, BiFunction<Uv, Double, Uv> set) {
        Function<FilmScene, Uv> place = scene -> scene.display().probe() instanceof Uv uv ? uv : new Uv(0, 0);
        return SliderRow.of(
                bench,
                name,
                "Moves the probe.",
                SliderRow.Range.linear(-1, 1),
                scene -> Math.rint(1000 * value.applyAsDouble(place.apply(scene))) / 1000,
                (scene, at) -> scene.withDisplay(display -> display.probe = set.apply(place.apply(scene), at)));
    }

    static VBox areaRules(Workbench bench, BooleanProperty open) {
        return new VBox(
                Controls.paragraph("The paper's rules, on N + 1 points a side.", "caption"),
                facts(bench, open, (analysis, display) -> {
                    List<Map.Entry<String, String>> rows = new ArrayList<>();
                    for (AreaRule rule : AreaRule.values()) {
                        rows.add(Map.entry(rule.label(), ""));
                        for (Role role : Role.values()) {
                            if (analysis.surface(role, Display.DEFAULT) instanceof QuadSurface quad) {
                                rows.add(Map.entry(
                                        role == Role.FILM ? "  film" : "  saddle",
                                        Digits.brief(
                                                rule.apply(
                                                        quad.surface(),
                                                        analysis.solver().n()),
                                                10)));
                            }
                        }
                    }
                    return rows;
                }));
    }

    private static Facts facts(
            Workbench bench,
            BooleanProperty open,
            BiFunction<Analysis, Display, List<Map.Entry<String, String>>> rows) {
        Facts facts = new Facts();

        LatestTask task = bench.task("details");
        Runnable update = () -> {
            Outcome outcome = bench.solver.outcome();
            Display display = bench.model.scene().display();
            boolean valid = bench.isAnswered() && outcome.film().isPresent();
            task.cancel();
            facts.setVisible(valid && facts.isVisible());
            if (valid && open.get()) {
                task.submit(ticket -> {
                    List<Map.Entry<String, String>> found = rows.apply(outcome.analysis(), display);
                    ticket.deliver(() -> {
                        facts.show(found);
                        facts.setVisible(true);
                    });
                });
            }
        };
        open.subscribe(isOpen -> update.run());
        bench.watchResults(update);
        return facts;
    }
}
