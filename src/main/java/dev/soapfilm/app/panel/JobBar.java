package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Job;
import javafx.animation.PauseTransition;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** Shows the export that is running, with Cancel, once it has taken long enough to be noticed. */
final class JobBar extends HBox {
    private static final Duration TICK = Duration.millis(200);

    JobBar(ObservableList<Job> jobs) {
        Label name = Controls.named(Controls.label(""), "Export", "");
        ProgressBar bar = Controls.named(new ProgressBar(0), "Export progress", "");
        bar.getStyleClass().add("small");
        Button cancel = Controls.button("Cancel export", "Stop, and leave any old file as it is.", () -> jobs.stream()
                .findFirst()
                .ifPresent(Job::cancel));
        setSpacing(8);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(name, bar, cancel);
        Controls.setShown(this, false);
        PauseTransition tick = new PauseTransition(TICK);
        tick.setOnFinished(event -> jobs.stream().findFirst().ifPresent(job -> {
            name.setText(job.name() + "…");
            bar.setProgress(Math.max(0, job.progress()));
            Controls.setShown(bar, job.progress() >= 0);
            Controls.setShown(this, true);
            tick.playFromStart();
        }));
        jobs.subscribe(() -> {
            Controls.setShown(this, isVisible() && !jobs.isEmpty());
            tick.playFromStart();
        });
    }
}
