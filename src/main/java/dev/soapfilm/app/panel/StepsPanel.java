package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Quantity;
import dev.soapfilm.analysis.Readings;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Playback;
import dev.soapfilm.app.model.Workbench;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;

/** Plays, pauses and scrubs through the iterates. */
final class StepsPanel extends VBox {
    private final Workbench bench;
    private final Playback playback;
    private final LatestTask integrating;
    private final Slider scrubber = Controls.named(new Slider(0, 1, 1), "Step", "Step 0 is where the solver started.");
    private final Facts facts = new Facts();
    private boolean following;

    StepsPanel(Workbench bench, Playback playback) {
        this.bench = bench;
        this.playback = playback;
        integrating = bench.task("step area");
        Button play = Controls.button(
                "Play", "Replay the solve from its start.", () -> bench.playing.set(!bench.playing.get()));
        play.textProperty().bind(Bindings.when(bench.playing).then("Pause").otherwise("Play"));
        play.setMinWidth(56);
        scrubber.getStyleClass().add("small");
        scrubber.setBlockIncrement(1);
        scrubber.valueProperty().addListener((property, before, position) -> {
            if (!following) {
                playback.stepBy((int) Math.round(position.doubleValue()) - playback.shownStep());
            }
        });

        getChildren()
                .addAll(
                        Controls.line(
                                play,
                                Controls.spacer(),
                                Controls.button("Earlier", "One step back.", () -> playback.stepBy(-1)),
                                Controls.button("Later", "One step on.", () -> playback.stepBy(1))),
                        scrubber,
                        facts);
        bench.watchResults(this::update);
    }

    private void update() {
        following = true;
        scrubber.setMax(Math.max(1, playback.stepCount()));
        scrubber.setValue(playback.shownStep());
        following = false;
        Readings readings = bench.readings();
        String step = "step " + playback.shownStep() + " of " + playback.stepCount();
        Consumer<String> show = area -> facts.show(List.of(
                Map.entry("Showing", step),
                Map.entry("Residual", readings.of(Quantity.RESIDUAL)),
                Map.entry("Area so far", area)));
        show.accept(Readings.PENDING);
        integrating.submit(ticket -> {
            String area = readings.of(Quantity.SHOWN_AREA);
            ticket.deliver(() -> show.accept(area));
        });
    }
}
