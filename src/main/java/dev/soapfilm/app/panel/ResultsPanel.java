package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.analysis.Quantity;
import dev.soapfilm.analysis.Readings;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.text.Digits;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The areas, how far they can be trusted, and what to do where they cannot. */
final class ResultsPanel extends VBox {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final Workbench bench;
    private final Label bilinear =
            Controls.named(Controls.label("", "headline"), "Bilinear area", "The area of the bilinear patch.");
    private final Label minimal = Controls.named(
            Controls.label("", "headline", "accent"),
            "Minimal area",
            "The film's area, to the digits that its error leaves sound.");
    private final Label comparisonCaption = Controls.label("", "caption");
    private final Label minimalCaption = Controls.label("", "caption");
    private final Facts facts = new Facts();

    ResultsPanel(Workbench bench) {
        this.bench = bench;

        facts.setSpacing(5);
        getStyleClass().add("results");
        getChildren().addAll(new VBox(comparisonCaption, bilinear), new VBox(minimalCaption, minimal), facts);
        bench.watchResults(this::update);
    }

    private void update() {
        Outcome outcome = bench.solver.outcome();
        Readings readings = bench.readings();
        boolean current = bench.isAnswered();
        boolean preview = outcome.previewN() > 0;
        pseudoClassStateChanged(STALE, !current);
        minimalCaption.setText(
                current || outcome.isPlaceholder()
                        ? "Area of the film (minimal)"
                        : preview
                                ? "Area of the film, preview at N = " + outcome.previewN()
                                : "Area of the film, out of date");
        boolean quadrilateral = outcome.analysis().comparesWithSaddle();
        boolean checked = quadrilateral && !outcome.analysis().traits().exact();
        comparisonCaption.setText(
                "Area of the " + outcome.analysis().comparisonName() + (quadrilateral ? " (bilinear)" : ""));
        facts.set("Exact area", preview ? Readings.NONE : readings.of(Quantity.EXACT_AREA));
        facts.setShown("Exact area", checked);
        facts.set("Two discs", readings.of(Quantity.DISCS_AREA));
        boolean loops = outcome.analysis().comparisonObstacle().isEmpty();
        boolean frame = outcome.film()
                .filter(film -> film.film().topology().tripleLines() > 0)
                .isPresent();
        Controls.setShown(comparisonCaption.getParent(), loops);
        facts.set("Between films", readings.of(Quantity.FILM_ANGLE));
        facts.set("Between lines", readings.of(Quantity.LINE_ANGLE));
        Stream.of("Between films", "Between lines").forEach(name -> facts.setShown(name, frame));
        facts.setShown("Two discs", !readings.of(Quantity.DISCS_AREA).equals(Readings.NONE));
        show(bilinear, "Bilinear area", readings.of(Quantity.BILINEAR_AREA));
        show(minimal, "Minimal area", readings.of(Quantity.MINIMAL_AREA));
        facts.set("Saving", readings.of(Quantity.SAVING));
        facts.set("Error estimate", readings.of(Quantity.ERROR_ESTIMATE));
        facts.set(
                "True error",
                preview || outcome.analysis().traits().exact() ? Readings.NONE : readings.of(Quantity.TRUE_ERROR));
        facts.set("Largest gap", readings.of(Quantity.LARGEST_GAP));
        facts.set("Steps", readings.of(Quantity.STEPS));
        facts.setShown("True error", checked);
        Stream.of("Saving", "Largest gap").forEach(name -> facts.setShown(name, loops));
        facts.setShown("Steps", outcome.analysis().traits().hasGrid());
        facts.set(
                "Time",
                outcome.analysis().solution() == null ? Readings.NONE : Digits.brief(outcome.millis(), 2) + " ms");
    }

    private static void show(Label label, String name, String value) {
        label.setText(value);
        label.setAccessibleText(name + " " + value);
    }
}
