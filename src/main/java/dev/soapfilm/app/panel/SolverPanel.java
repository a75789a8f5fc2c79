package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.text.PlainWords;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The method, and the paper's reduction factor. */
final class SolverPanel extends VBox {
    private boolean following;

    static List<Algorithm> offered(Boundary boundary) {
        return Stream.of(Algorithm.values())
                .filter(method -> boundary.obstacle(method).isEmpty())
                .toList();
    }

    SolverPanel(Workbench bench) {
        ChoiceBox<Algorithm> method = Controls.choice(
                "Method", "", List.of(Algorithm.values()), algorithm -> PlainWords.capitalised(algorithm.label()));
        method.setMaxWidth(Double.MAX_VALUE);

        HBox reduction = SliderRow.of(
                bench,
                "Reduction",
                "The share of each step that the paper's iteration takes. Too large a share diverges.",
                SliderRow.Range.linear(0.05, 1),
                scene -> scene.solver().reduction(),
                (scene, factor) -> scene.withSolver(scene.solver().withReduction(factor)));
        bench.model.watch(scene -> List.of(scene.solver().method(), offered(scene.boundary())), changed -> {
            FilmScene scene = bench.model.scene();
            SolverTraits traits = Solvers.traits(scene.boundary().network(), scene.solver());
            following = true;
            method.getItems().setAll(offered(scene.boundary()));
            method.setValue(scene.solver().method());
            following = false;

            Controls.setShown(reduction, traits.takesReduction());
        });
        method.valueProperty().addListener((property, before, chosen) -> {
            if (!following) {
                // Later, because the edit refills the list whose change is being reported.
                Platform.runLater(() -> bench.model.change(scene -> withMethod(scene, chosen)));
            }
        });
        getChildren().addAll(method, reduction);
    }

    /** A method that finds only one film of its own takes the place of a film that was chosen or popped. */
    private static FilmScene withMethod(FilmScene scene, Algorithm method) {
        FilmScene changed = scene.withSolver(scene.solver().withMethod(method));
        return method.dips() ? changed : changed.withFilm(FilmChoice.USUAL);
    }
}
