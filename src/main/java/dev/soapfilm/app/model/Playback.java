package dev.soapfilm.app.model;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.scene.Display;
import javafx.animation.AnimationTimer;

/** The two things that move by themselves: the turntable and the replay of the steps. */
public final class Playback {
    private static final double DEGREES_PER_SECOND = 15;
    private static final double SECONDS_PER_STEP = 1;
    private static final double LONGEST_REPLAY = 8;

    private final Workbench bench;
    private final AnimationTimer timer = new AnimationTimer() {
        @Override
        public void handle(long now) {
            tick(last == 0 ? 0 : Math.min(0.1, (now - last) / 1e9));
            last = now;
        }
    };
    private long last;
    private double sinceStep;

    public Playback(Workbench bench) {
        this.bench = bench;
        bench.turning.addListener((property, was, turning) -> startOrStop());
        bench.playing.addListener((property, was, playing) -> {
            sinceStep = 0;
            if (playing && shownStep() == stepCount()) {
                showStep(0);
            }
            startOrStop();
        });
    }

    public int stepCount() {
        FilmResult solution = bench.solver.outcome().analysis().solution();
        return solution == null ? 0 : solution.iterations();
    }

    public int shownStep() {
        int step = bench.model.scene().display().step();
        return step == Display.RESULT ? stepCount() : Math.min(step, stepCount());
    }

    public void showStep(int step) {
        bench.model.showStep(step >= stepCount() ? Display.RESULT : Math.max(0, step));
    }

    /** Pauses, and moves this many steps on. */
    public void stepBy(int steps) {
        bench.playing.set(false);
        showStep(shownStep() + steps);
    }

    private void startOrStop() {
        last = 0;
        if (bench.turning.get() || bench.playing.get()) {
            timer.start();
        } else {
            timer.stop();
        }
    }

    private void tick(double seconds) {
        if (bench.turning.get() && !bench.model.inGestureProperty().get()) {
            bench.model.look(camera -> camera.orbited(DEGREES_PER_SECOND * seconds, 0));
        }
        sinceStep += seconds;
        if (bench.playing.get() && sinceStep > Math.min(SECONDS_PER_STEP, LONGEST_REPLAY / stepCount())) {
            sinceStep = 0;
            showStep(shownStep() + 1);
            bench.playing.set(shownStep() < stepCount());
        }
    }
}
