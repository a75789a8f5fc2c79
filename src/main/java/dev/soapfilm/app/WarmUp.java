package dev.soapfilm.app;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.raster.Rasteriser;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.WireName;
import dev.soapfilm.solver.SolverSettings;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs the code that the window is about to need, so that it is loaded and compiled by the time it matters. */
final class WarmUp {
    private static final int SIDE = 300;
    private static final int REHEARSALS = 120;

    /** The least whose solve runs the same code as the usual N's. */
    private static final int SMALL_N = 13;

    /** Compiled code serves the whole process. */
    private static final AtomicBoolean REHEARSED = new AtomicBoolean();

    private WarmUp() {}

    /** For another core, while the toolkit starts. */
    static void firstFrame() {
        draw(
                Analysis.solve(FilmScene.DEFAULT.withSolver(SolverSettings.DEFAULT.withN(SMALL_N))),
                View.MINIMAL,
                new int[SIDE * SIDE]);
    }

    /** Rehearses a drag while the user is still reading the screen, and gives way to the real thing. */
    static void firstDrag(Workbench bench) {
        if (REHEARSED.getAndSet(true)) {
            return;
        }
        LatestTask task = bench.task("warm-up");
        bench.model.sceneProperty().addListener((property, before, after) -> task.close());
        task.submit(ticket -> {
            WireName.of(Preset.SAIL.unframed().boundary());
            int[] pixels = new int[SIDE * SIDE];
            FilmScene small = FilmScene.DEFAULT.withSolver(SolverSettings.DEFAULT.withN(12));
            for (int k = 0; k < REHEARSALS && !ticket.isCancelled(); k++) {
                FilmScene moved = small.withBoundary(
                                small.boundary().withCorner(1, new Vec3(1, -0.003 * k, 1 - 0.005 * k)))
                        .withDisplay(display -> display.step = Display.RESULT);
                Analysis analysis = Analysis.solve(moved);
                analysis.surface(Role.FILM, Display.DEFAULT).largestGap(GapMeasure.DISTANCE);
                draw(analysis, k % 2 == 0 ? View.MINIMAL : View.DIFFERENCE, pixels);
            }
        });
    }

    private static void draw(Analysis analysis, View view, int[] pixels) {
        Display display = Display.DEFAULT.edit(draft -> draft.view = view);
        Figure figure = Figure.of(ViewData.of(analysis, display, ViewData.DRAFT, () -> {}), display, Theme.LIGHT);
        new Rasteriser(Layout.bare(figure, FilmScene.DEFAULT.camera(), SIDE, SIDE), 1, 1).draw(pixels, 0, 1, () -> {});
    }
}
