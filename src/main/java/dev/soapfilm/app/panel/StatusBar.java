package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.SolveService;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.text.Digits;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** What the chosen tool does or the solver's progress, and the values under the pointer. */
public final class StatusBar extends HBox {
    private static final double QUIET_SECONDS = 0.25;

    private final Workbench bench;
    private final Label status = Controls.named(Controls.label(""), "Status", "");
    private final ProgressBar bar = Controls.named(new ProgressBar(0), "Progress", "");
    private final Button cancel;
    private final Button again;
    private boolean longSolve;

    public StatusBar(Workbench bench) {
        this.bench = bench;
        cancel = Controls.button("Cancel", "Stop this solve.", bench.solver::cancel);
        again = Controls.button("Solve again", "", bench.solver::solve);
        bar.getStyleClass().add("small");
        Label hover = Controls.named(Controls.label("", "caption"), "Under the pointer", "");
        hover.textProperty().bind(bench.hover);
        hover.accessibleTextProperty().bind(bench.hover);
        status.accessibleTextProperty().bind(status.textProperty());
        getStyleClass().add("status-bar");
        getChildren().addAll(status, bar, cancel, again, new JobBar(bench.jobs), Controls.spacer(), hover);

        bench.hint.subscribe(hint -> update());
        // Most solves end before anyone could read a progress bar, which would only flicker.
        PauseTransition quiet = new PauseTransition(Duration.seconds(QUIET_SECONDS));
        quiet.setOnFinished(event -> {
            longSolve = bench.solver.progressProperty().get().running();
            update();
        });
        bench.solver.progressProperty().subscribe(progress -> {
            longSolve &= progress.running();
            if (progress.running()) {
                quiet.play();
            } else {
                quiet.stop();
            }
            update();
        });
    }

    private void update() {
        SolveService.Progress progress = bench.solver.progressProperty().get();

        // The residual has about eleven digits to fall.
        bar.setProgress(Math.max(0, Math.min(1, -Math.log10(progress.residual()) / 11)));
        Controls.setShown(bar, longSolve);
        Controls.setShown(cancel, longSolve);
        Controls.setShown(again, progress.cancelled());
        status.setText(describe(progress));
    }

    private String describe(SolveService.Progress progress) {
        if (progress.cancelled()) {
            return "Cancelled; the numbers shown are not for these settings";
        } else if (!longSolve) {
            return bench.hint.get();
        }
        return progress.step() < 0
                ? "Solving…"
                : "Solving: step " + progress.step() + ", residual " + Digits.typeset(progress.residual(), 2);
    }
}
