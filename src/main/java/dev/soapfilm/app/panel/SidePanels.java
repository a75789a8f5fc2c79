package dev.soapfilm.app.panel;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.analysis.plot.PlotChoice;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.app.model.Playback;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.part.FormulaPart;
import dev.soapfilm.solve.quad.QuadSurface;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The two columns beside the viewport. Every section starts folded, and is there only where it does something. */
public final class SidePanels {
    private SidePanels() {}

    public static Region left(Workbench bench, Runnable openGallery) {
        TitledPane coordinates = Controls.section("Coordinates", () -> new CoordinatesPanel(bench));
        bench.model.watch(
                scene -> scene.boundary().parts().stream().allMatch(FormulaPart.class::isInstance),
                curves -> coordinates.setText(curves ? "Formula" : "Coordinates"));
        TitledPane method = Controls.section("Method", () -> new SolverPanel(bench));
        bench.model.watch(scene -> scene.solver().method(), chosen -> method.setText("Method: " + chosen.label()));
        return column(
                "left",
                scroller(
                        new BoundaryPanel(bench, openGallery),
                        Controls.onlyInScenes(
                                bench, scene -> !scene.boundary().parts().isEmpty(), coordinates),
                        Controls.onlyOnFilms(
                                bench,
                                analysis ->
                                        SolverPanel.offered(analysis.boundary()).size() > 1,
                                method),
                        Controls.section("Lines, angles and forces", () -> DisplayPanels.lines(bench)),
                        Controls.onlyOnFilms(
                                bench,
                                analysis -> analysis.comparison().isPresent(),
                                Controls.section("Compare the surfaces", () -> DisplayPanels.comparison(bench))),
                        Controls.onlyOnFilms(
                                bench,
                                analysis -> analysis.isCharted()
                                        && requireNonNull(analysis.solution()).converged(),
                                Controls.section("Bend and repeat", () -> DisplayPanels.crystal(bench)))));
    }

    public static Region right(
            Workbench bench, Playback playback, Messages messages, BiConsumer<List<Plot>, String> exportPlots) {
        PlotView view = new PlotView(bench);
        TitledPane plots = Controls.section("Plots", () -> new PlotsPanel(bench, view, exportPlots));
        view.wanted.bind(plots.expandedProperty().and(bench.presenting.not()));
        Consumer<PlotKind> reveal = kind -> {
            view.choice.set(PlotChoice.of(kind));
            plots.setExpanded(true);
        };
        bench.lessonPlot.addListener(
                (property, before, kind) -> kind.ifPresentOrElse(reveal, () -> plots.setExpanded(false)));
        bench.model.watch(
                scene -> scene.display().shows(Layer.SECTION),
                shown -> Optional.of(PlotKind.SECTION).filter(kind -> shown).ifPresent(reveal));
        TitledPane probe = detail("Probe", open -> DetailPanels.probe(bench, open));
        bench.model.watch(scene -> scene.display().probe() != null, probe::setExpanded);
        ResultsPanel results = new ResultsPanel(bench);
        TitledPane digits = Controls.section("All digits, error and time", () -> results.finePrint);
        digits.expandedProperty().bindBidirectional(bench.allDigits);
        return column(
                "right",
                results.head,
                scroller(
                        results.facts,
                        digits,
                        Controls.onlyOnFilms(
                                bench, analysis -> !PlotChoice.offered(analysis).isEmpty(), plots),
                        Controls.onlyOnFilms(
                                bench,
                                analysis -> requireNonNull(analysis.solution()).iterations() > 0,
                                Controls.section("Replay the steps", () -> new StepsPanel(bench, playback))),
                        Controls.onlyOnFilms(
                                bench,
                                analysis -> analysis.surface(Role.FILM, Display.DEFAULT) instanceof QuadSurface,
                                detail("Area rules", open -> DetailPanels.areaRules(bench, open))),
                        Controls.onlyInScenes(bench, scene -> scene.display().probe() != null, probe)),
                messages);
    }

    /** The plot that a lesson calls for while the columns are hidden. */
    public static Region presentedPlot(Workbench bench) {
        PlotView view = new PlotView(bench);
        StackPane holder = new StackPane(view);
        holder.getStyleClass().add("presented-plot");
        view.setId("presented-plot");
        view.maxHeightProperty().bind(view.widthProperty().multiply(1.15));
        Runnable update = () -> {
            bench.lessonPlot.get().map(PlotChoice::of).ifPresent(view.choice::set);
            view.wanted.set(bench.presenting.get() && bench.lessonPlot.get().isPresent());
            Controls.setShown(holder, view.wanted.get());
        };
        bench.presenting.subscribe(presenting -> update.run());
        bench.lessonPlot.subscribe(kind -> update.run());
        return holder;
    }

    private static TitledPane detail(String title, Function<BooleanProperty, Node> content) {
        BooleanProperty open = new SimpleBooleanProperty();
        TitledPane pane = Controls.section(title, () -> content.apply(open));
        open.bind(pane.expandedProperty());
        return pane;
    }

    private static Region column(String side, Node... parts) {
        VBox column = new VBox(parts);
        column.getStyleClass().addAll("column", side + "-column");
        return column;
    }

    private static ScrollPane scroller(Region... sections) {
        ScrollPane scroller = new ScrollPane(new VBox(sections));
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setPrefHeight(0);
        // The skin keeps its content as a bitmap, which it would redraw whole for every changed digit.
        scroller.skinProperty().addListener((property, before, coloured) -> scroller.getChildrenUnmodifiable()
                .forEach(part -> part.setCache(false)));
        VBox.setVgrow(scroller, Priority.ALWAYS);
        for (Region section : sections) {
            if (section instanceof TitledPane pane) {
                pane.expandedProperty().subscribe(() -> Platform.runLater(() -> reveal(scroller, pane)));
            }
        }
        return scroller;
    }

    /** Scrolls down just far enough to show a section that has been opened, or the top of a long one. */
    private static void reveal(ScrollPane column, TitledPane section) {
        column.applyCss();
        // A plot's height follows its width, which is known only after the first pass.
        column.layout();
        column.layout();
        double visible = column.getViewportBounds().getHeight();
        double hidden = column.getContent().getLayoutBounds().getHeight() - visible;
        if (section.isExpanded() && hidden > 0) {
            Bounds place = section.getBoundsInParent();
            double bottom = Math.min(place.getMaxY(), place.getMinY() + 0.6 * visible);
            column.setVvalue(Math.max(column.getVvalue(), (bottom - visible) / hidden));
        }
    }
}
