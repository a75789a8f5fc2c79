package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solver.SolverSettings;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The one place for all that the user should be told: passing notices, the solve's remark, and how the film is shown. */
public final class Messages extends VBox {
    private static final Duration NOTICE_TIME = Duration.seconds(8);
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

    private final Workbench bench;
    private final Label text = Controls.named(Controls.paragraph(""), "Remark", "");
    private final Button largerN;
    private final Button useExact;
    private final HBox remedies;

    public Messages(Workbench bench) {
        this.bench = bench;
        largerN = Controls.button(
                "Larger N",
                "",
                () -> bench.model.change(
                        scene -> scene.withSolver(scene.solver().withN(nextN()))));
        useExact = Controls.button(
                "Use exact",
                "",
                () -> bench.model.change(
                        scene -> scene.withSolver(scene.solver().withMethod(Algorithm.EXACT))));
        remedies = Controls.line(largerN, useExact);
        text.accessibleTextProperty().bind(text.textProperty());
        getChildren().addAll(text, remedies);
        getStyleClass().add("messages");
        setMinHeight(USE_PREF_SIZE);

        PauseTransition fade = new PauseTransition(NOTICE_TIME);
        fade.setOnFinished(event -> bench.notice.set(Workbench.Notice.NONE));
        bench.notice.subscribe(notice -> {
            if (!notice.text().isEmpty()) {
                fade.playFromStart();
            }
            update();
        });
        bench.notes.subscribe(notes -> update());
        bench.watchResults(this::update);
    }

    /** All the messages, one to a line. */
    ReadOnlyStringProperty textProperty() {
        return text.textProperty();
    }

    private void update() {
        Outcome outcome = bench.solver.outcome();
        Workbench.Notice notice = bench.notice.get();
        boolean current = bench.isAnswered();
        boolean coarse = current && outcome.needsLargerN();
        String remark = current ? remark(outcome) : "";
        text.setText(Stream.concat(Stream.of(notice.text(), remark), bench.notes.get().stream())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n")));
        pseudoClassStateChanged(WARNING, !remark.isEmpty());
        pseudoClassStateChanged(
                FAILED, notice.error() || (current && outcome.analysis().solution() == null));
        Controls.setShown(this, !text.getText().isEmpty());

        largerN.setText("Use N = " + nextN());
        Controls.setShown(largerN, coarse && outcome.analysis().solver().n() < SolverSettings.MAX_N);
        Controls.setShown(
                useExact,
                current
                        && outcome.analysis().exact() != null
                        && (coarse || outcome.film().isEmpty()));
        Controls.setShown(remedies, largerN.isVisible() || useExact.isVisible());
    }

    private static String remark(Outcome outcome) {
        FilmResult solution = outcome.analysis().solution();
        if (solution == null) {
            return outcome.problem();
        }
        String coarse = "N = " + outcome.analysis().solver().n() + " is too small for this wire. ";
        return ((outcome.needsLargerN() ? coarse : "") + solution.remark()).strip();
    }

    private int nextN() {
        return Math.min(SolverSettings.MAX_N, 2 * bench.model.scene().solver().n());
    }
}
