package dev.soapfilm.app.model;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solver.SolveListener;
import org.jspecify.annotations.Nullable;

/** The analysis of one scene, solved when first asked for if the window has not finished doing so. */
public final class AnalysisSource {
    private final FilmScene scene;
    private volatile @Nullable Analysis solved;

    AnalysisSource(FilmScene scene, @Nullable Analysis solved) {
        this.scene = scene;
        this.solved = solved;
    }

    public FilmScene scene() {
        return scene;
    }

    /** May take seconds, and stops when the listener cancels. */
    public Analysis get(SolveListener listener) {
        Analysis known = solved;
        if (known == null) {
            known = Analysis.solve(scene, listener);
            solved = known;
        }
        return known;
    }
}
