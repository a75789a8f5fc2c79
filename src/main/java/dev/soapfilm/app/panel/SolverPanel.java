package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The method, N and the paper's reduction factor. */
final class SolverPanel extends VBox {
    private boolean following;

    private static List<Algorithm> offered(FilmScene scene) {
        return Stream.of(Algorithm.values())
                .filter(method -> scene.boundary().obstacle(method).isEmpty())
                .toList();
    }

    SolverPanel(Workbench bench) {
        ChoiceBox<Algorithm> method = Controls.choice(
                "Method",
                "newton: Chebyshev collocation with Newton steps. paper: Furui and Masud's iteration. finite-difference: their baseline. exact: the Weierstrass solution.",
                List.of(Algorithm.values()),
                Algorithm::label);
        method.setMaxWidth(Double.MAX_VALUE);
        HBox size = SliderRow.of(
                bench,
                "Detail N",
                "N is the degree of the polynomials: the grid has N + 1 points along each wire. A larger N is more accurate and slower.",
                SliderRow.Range.whole(SolverSettings.MIN_N, SolverSettings.MAX_N),
                scene -> scene.solver().n(),
                (scene, n) -> scene.withSolver(scene.solver().withN(n.intValue())));
        HBox reduction = SliderRow.of(
                bench,
                "Reduction",
                "The share of each step that the paper's iteration takes. Too large a share diverges.",
                SliderRow.Range.linear(0.05, 1),
                scene -> scene.solver().reduction(),
                (scene, factor) -> scene.withSolver(scene.solver().withReduction(factor)));
        bench.model.watch(scene -> List.of(scene.solver().method(), offered(scene)), changed -> {
            FilmScene scene = bench.model.scene();
            SolverTraits traits = Solvers.traits(scene.boundary().network(), scene.solver());
            following = true;
            method.getItems().setAll(offered(scene));
            method.setValue(scene.solver().method());
            following = false;
            size.setDisable(!traits.hasGrid());
            Controls.setShown(reduction, traits.takesReduction());
        });
        method.valueProperty().addListener((property, before, chosen) -> {
            if (!following) {
                // Later, because the edit refills the list whose change is being reported.
                Platform.runLater(() -> bench.model.change(
                        scene -> scene.withSolver(scene.solver().withMethod(chosen))));
            }
        });
        getChildren().addAll(size, method, reduction);
    }
}
