package dev.soapfilm.app.panel;

import dev.soapfilm.Solvers;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.text.PlainWords;
import java.util.List;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The method, N and the paper's reduction factor. */
final class SolverPanel extends VBox {
    SolverPanel(Workbench bench) {
        ChoiceBox<Method> method = Controls.choice(
                "Method",
                "newton: Chebyshev collocation with Newton steps. paper: Furui and Masud's iteration. finite-difference: their baseline. exact: the Weierstrass solution.",
                List.of(Method.values()),
                PlainWords::of);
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
        bench.model.watch(scene -> scene.solver().method(), chosen -> {
            method.setValue(chosen);
            SolverTraits traits = Solvers.traits(SolverSettings.DEFAULT.withMethod(chosen));
            size.setDisable(!traits.hasGrid());
            Controls.setShown(reduction, traits.takesReduction());
        });
        method.valueProperty()
                .addListener((property, before, chosen) -> bench.model.change(
                        scene -> scene.withSolver(scene.solver().withMethod(chosen))));
        getChildren().addAll(size, method, reduction);
    }
}
