package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.app.model.Playback;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.Layer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The two columns beside the viewport. Only the first sections start open, to keep the first screen simple. */
public final class SidePanels {
    private SidePanels() {}

    public static Region left(Workbench bench, Runnable openGallery) {
        TitledPane wire = Controls.section("Change the wire", false, () -> new WirePanel(bench));
        TitledPane copies = Controls.section("Bend and repeat", false, () -> DisplayPanels.crystal(bench));
        bench.model.watch(
                scene -> scene.boundary().network().quadrilateral().isEmpty()
                        && !scene.boundary().network().loops().isEmpty(),
                wire::setExpanded);
        TitledPane compare = Controls.section("Compare the surfaces", false, () -> DisplayPanels.comparison(bench));
        bench.model.watch(scene -> !scene.boundary().parts().isEmpty(), shown -> Controls.setShown(wire, shown));
        bench.watchResults(() -> Stream.of(compare, copies)
                .forEach(section -> Controls.setShown(
                        section,
                        bench.solver.outcome().analysis().comparisonObstacle().isEmpty())));
        return column(
                "left",
                null,
                Controls.section("Boundary", true, () -> new BoundaryPanel(bench, openGallery)),
                wire,
                Controls.section("Solver", true, () -> new SolverPanel(bench)),
                compare,
                Controls.section("Lines and arrows", false, () -> DisplayPanels.lines(bench)),
                copies);
    }

    public static Region right(Workbench bench, Playback playback, BiConsumer<List<Plot>, String> exportPlots) {
        PlotView view = new PlotView(bench);
        TitledPane plots = Controls.section("Plots", false, () -> plots(bench, view, exportPlots));
        view.wanted.bind(plots.expandedProperty().and(bench.presenting.not()));
        Consumer<PlotKind> reveal = kind -> {
            view.kind.set(kind);
            plots.setExpanded(true);
        };
        bench.lessonPlot.addListener(
                (property, before, kind) -> kind.ifPresentOrElse(reveal, () -> plots.setExpanded(false)));
        bench.model.watch(
                scene -> scene.display().shows(Layer.SECTION),
                shown -> Optional.of(PlotKind.SECTION).filter(kind -> shown).ifPresent(reveal));
        TitledPane probe = detail("Probe", open -> DetailPanels.probe(bench, open));
        bench.model.watch(scene -> scene.display().probe() != null, probe::setExpanded);
        TitledPane rules = detail("Area rules", open -> DetailPanels.areaRules(bench, open));
        bench.model.watch(
                scene -> scene.boundary().network().quadrilateral().isPresent()
                        && scene.solver().method().method().isPresent(),
                shown -> Controls.setShown(rules, shown));
        bench.model.watch(
                scene -> scene.boundary().parts().size() == 2,
                two -> view.kind.set(two ? PlotKind.PARAMETER : view.kind.get()));
        VBox column = column(
                "right",
                Controls.section("Results", true, () -> new ResultsPanel(bench)),
                plots,
                probe,
                Controls.section("Replay the steps", false, () -> new StepsPanel(bench, playback)),
                rules);
        column.getChildren().add(new Messages(bench));
        return column;
    }

    /** The plot that a lesson calls for while the columns are hidden. */
    public static Region presentedPlot(Workbench bench) {
        PlotView view = new PlotView(bench);
        StackPane holder = new StackPane(view);
        holder.getStyleClass().add("presented-plot");
        view.setId("presented-plot");
        view.maxHeightProperty().bind(view.widthProperty().multiply(1.15));
        Runnable update = () -> {
            bench.lessonPlot.get().ifPresent(view.kind::set);
            view.wanted.set(bench.presenting.get() && bench.lessonPlot.get().isPresent());
            Controls.setShown(holder, view.wanted.get());
        };
        bench.presenting.subscribe(presenting -> update.run());
        bench.lessonPlot.subscribe(kind -> update.run());
        return holder;
    }

    private static TitledPane detail(String title, Function<BooleanProperty, Node> content) {
        BooleanProperty open = new SimpleBooleanProperty();
        TitledPane pane = Controls.section(title, false, () -> content.apply(open));
        open.bind(pane.expandedProperty());
        return pane;
    }

    private static Node plots(Workbench bench, PlotView view, BiConsumer<List<Plot>, String> export) {
        ChoiceBox<PlotKind> kind = Controls.choice(
                "Plot kind",
                "A click in the plot of the saving sets r and d.",
                List.of(PlotKind.values()),
                PlotKind::label);
        view.kind.subscribe(shown -> kind.setValue(shown));
        kind.valueProperty().subscribe(chosen -> Optional.ofNullable(chosen).ifPresent(view.kind::set));
        bench.watchResults(() -> {
            List<PlotKind> offered = Stream.of(PlotKind.values())
                    .filter(option -> option.suits(bench.solver.outcome().analysis()))
                    .toList();
            if (bench.isAnswered() && !offered.equals(kind.getItems())) {
                PlotKind kept = offered.contains(view.kind.get()) ? view.kind.get() : PlotKind.RESIDUAL;
                kind.getItems().setAll(offered);
                kind.setValue(kept);
            }
        });
        kind.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(kind, Priority.ALWAYS);
        view.prefHeightProperty()
                .bind(view.widthProperty()
                        .multiply(Bindings.when(view.kind.isEqualTo(PlotKind.SECTION))
                                .then(1.05)
                                .otherwise(0.82)));
        view.setPrefWidth(100);
        view.setMinHeight(Region.USE_PREF_SIZE);
        MenuButton save = Controls.named(new MenuButton("Save"), "Save", "Export the plot as a picture or a table.");
        save.setMinWidth(Region.USE_PREF_SIZE);
        for (String ending : List.of("png", "svg", "pdf", "csv")) {
            MenuItem item = new MenuItem(ending.toUpperCase(Locale.ROOT) + "…");
            item.setOnAction(event -> {
                if (view.plots().isEmpty()) {
                    bench.notice.set(new Workbench.Notice("The plot is not ready yet.", true));
                } else {
                    export.accept(view.plots(), ending);
                }
            });
            save.getItems().add(item);
        }
        return new VBox(Controls.line(kind, save), view);
    }

    /** The pinned section stays in sight while the others scroll. */
    private static VBox column(String side, @Nullable TitledPane pinned, TitledPane... sections) {
        ScrollPane scroller = new ScrollPane(new VBox(sections));
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setPrefHeight(0);
        // The skin keeps its content as a bitmap, which it would redraw whole for every changed digit.
        scroller.skinProperty().addListener((property, before, coloured) -> scroller.getChildrenUnmodifiable()
                .forEach(part -> part.setCache(false)));
        VBox.setVgrow(scroller, Priority.ALWAYS);
        for (TitledPane section : sections) {
            section.heightProperty().addListener((property, before, after) -> {
                if (section.isExpanded()
                        && before.doubleValue() > 0
                        && after.doubleValue() > before.doubleValue() + 1) {
                    Platform.runLater(() -> reveal(scroller, section));
                }
            });
        }
        VBox column = pinned == null ? new VBox(scroller) : new VBox(pinned, scroller);
        column.getStyleClass().addAll("column", side + "-column");
        return column;
    }

    /** Scrolls down just far enough to show a section that has grown. */
    private static void reveal(ScrollPane column, Node section) {
        double visible = column.getViewportBounds().getHeight();
        double hidden = column.getContent().getLayoutBounds().getHeight() - visible;
        if (hidden > 0) {
            column.setVvalue(
                    Math.max(column.getVvalue(), (section.getBoundsInParent().getMaxY() - visible) / hidden));
        }
    }
}
