package dev.soapfilm.app;

import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Gap;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Study;
import dev.soapfilm.figure.Theme;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.raster.Rasteriser;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.GapMeasure;
import dev.soapfilm.scene.View;
import dev.soapfilm.solver.SolverSettings;

/** Runs the code that the window is about to need, so that it is loaded and compiled by the time it matters. */
final class WarmUp {
    private static final int SIDE = 300;
    private static final int REHEARSALS = 120;

    private WarmUp() {}

    /** For another core, while the toolkit starts. */
    static void firstFrame() {
        draw(Study.solve(FilmScene.DEFAULT), View.MINIMAL, new int[SIDE * SIDE]);
    }

    /** Rehearses a drag while the user is still reading the screen, and gives way to the real thing. */
    static void firstDrag(Workbench bench) {
        LatestTask task = bench.task("warm-up");
        bench.model.sceneProperty().addListener((property, before, after) -> task.close());
        task.submit(ticket -> {
            int[] pixels = new int[SIDE * SIDE];
            FilmScene small = FilmScene.DEFAULT.withSolver(SolverSettings.DEFAULT.withN(12));
            for (int k = 0; k < REHEARSALS && !ticket.isCancelled(); k++) {
                Study study = Study.solve(
                        small.withBoundary(small.boundary().withPoint(1, new Vec3(1, -0.003 * k, 1 - 0.005 * k))));
                Gap.largest(study.film(Display.DEFAULT), GapMeasure.DISTANCE);
                draw(study, k % 2 == 0 ? View.MINIMAL : View.DIFFERENCE, pixels);
            }
        });
    }

    private static void draw(Study study, View view, int[] pixels) {
        Figure figure =
                Figure.of(study, Display.DEFAULT.edit(display -> display.view = view), Theme.LIGHT, Figure.DRAFT);
        new Rasteriser(Layout.bare(figure, FilmScene.DEFAULT.camera(), SIDE, SIDE), 1, 1).draw(pixels, 0, 1);
    }
}
