package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.analysis.Summary;
import dev.soapfilm.app.model.Workbench;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The results in three parts, which the right column places: the area, what else the film has, and the fine print. */
final class ResultsPanel {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    final VBox head;
    final Facts facts = new Facts();
    final Facts finePrint = new Facts();
    private final Workbench bench;
    private final Label caption = Controls.label("", "caption");
    private final Label area = Controls.readOut(Controls.label("", "area", "accent"), "Minimal area");
    private final Label standing = Controls.readOut(Controls.paragraph("", "caption"), "Standing");

    ResultsPanel(Workbench bench) {
        this.bench = bench;
        head = new VBox(caption, area, standing);
        head.getStyleClass().addAll("results", "results-head");
        facts.getStyleClass().addAll("results", "results-facts");
        finePrint.getStyleClass().add("results");
        bench.watchResults(this::update);
        bench.leastFound.subscribe(this::update);
    }

    private void update() {
        Outcome outcome = bench.solver.outcome();
        Summary summary = new Summary(bench.readings());
        boolean current = bench.isAnswered();
        Stream.of(head, facts, finePrint).forEach(part -> part.pseudoClassStateChanged(STALE, !current));
        caption.setText("Area of the film"
                + (current || outcome.isPlaceholder() ? "" : outcome.previewN() > 0 ? ", preview" : ", out of date"));
        area.setText(summary.headline());
        standing.setText(bench.leastFound
                .get()
                .filter(least -> current)
                .map(summary::against)
                .orElse(""));
        Controls.setShown(standing, bench.leastFound.get().isPresent());
        facts.show(summary.facts());
        finePrint.show(summary.finePrint());
    }
}
