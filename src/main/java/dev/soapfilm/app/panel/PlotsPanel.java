package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.analysis.plot.PlotChoice;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.app.model.Workbench;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Chooses among the plots that the film offers, shows one, and saves it. */
final class PlotsPanel extends VBox {
    private boolean following;

    PlotsPanel(Workbench bench, PlotView view, BiConsumer<List<Plot>, String> export) {
        ChoiceBox<PlotChoice> box = Controls.choice(
                "Plot kind",
                "A click in the plot of the saving sets r and d.",
                List.of(view.choice.get()),
                PlotChoice::label);
        box.valueProperty().subscribe(() -> {
            if (!following) {
                view.choice.set(box.getValue());
            }
        });
        Runnable update = () -> {
            Analysis analysis = bench.solver.outcome().analysis();
            if (bench.isAnswered() && analysis.solution() != null) {
                List<PlotChoice> offered = PlotChoice.offered(analysis);
                view.choice.set(view.choice.get().nearestIn(offered));
                following = true;
                if (!offered.equals(box.getItems())) {
                    box.getItems().setAll(offered);
                }
                box.setValue(view.choice.get());
                following = false;
            }
        };
        bench.watchResults(update);
        view.choice.subscribe(() -> Platform.runLater(update));
        box.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(box, Priority.ALWAYS);
        view.prefHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> view.getWidth() * (view.choice.get().kind() == PlotKind.SECTION ? 1.05 : 0.82),
                        view.widthProperty(),
                        view.choice));
        view.setPrefWidth(100);
        view.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(Controls.line(box, save(bench, view, export)), view);
    }

    private static Node save(Workbench bench, PlotView view, BiConsumer<List<Plot>, String> export) {
        MenuButton save = Controls.named(new MenuButton("Save"), "Save", "Export the plot as a picture or a table.");
        save.setMinWidth(USE_PREF_SIZE);
        for (String ending : List.of("png", "svg", "pdf", "csv")) {
            save.getItems().add(Controls.item(ending.toUpperCase(Locale.ROOT) + "…", () -> {
                if (view.plots().isEmpty()) {
                    bench.notice.set(new Workbench.Notice("The plot is not ready yet.", true));
                } else {
                    export.accept(view.plots(), ending);
                }
            }));
        }
        return save;
    }
}
