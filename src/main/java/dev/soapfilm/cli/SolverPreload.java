package dev.soapfilm.cli;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.SolverChoice;
import java.util.List;

/** Loads the solver's classes on another core while picocli loads its own, which takes about as long. */
final class SolverPreload {
    private static final Thread THREAD = new Thread(
            () -> new SolveReport(
                            Analysis.solve(FilmScene.DEFAULT.withSolver(SolverChoice.DEFAULT.withN(11))), List.of())
                    .text(),
            "preload");

    private SolverPreload() {}

    static void start() {
        THREAD.setDaemon(true);
        THREAD.start();
    }

    /** Returns at once if it was never started. Two threads that initialise the same classes could deadlock. */
    static void await() throws InterruptedException {
        THREAD.join();
    }
}
