package dev.soapfilm.app.model;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.mesh.ExportMesh;
import dev.soapfilm.io.mesh.MeshExport;
import dev.soapfilm.io.mesh.MeshSettings;
import dev.soapfilm.io.mesh.MeshSubject;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.periodic.Tiling;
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

    /** What a mesh file of the scene holds. The wire alone needs no solve. */
    public ExportMesh mesh(Tiling tiling, MeshSettings settings, SolveListener listener) {
        if (settings.dimensions().isWireAlone()) {
            return new MeshSubject(scene, tiling).wireAlone(settings, listener::throwIfCancelled);
        }
        Analysis analysis = get(listener);
        FilmResult solution = requireNonNull(analysis.solution());
        if (!solution.converged() && !settings.bilinear()) {
            throw new BadInputException(solution.remark());
        }
        return MeshExport.of(analysis, scene.display(), settings, tiling, listener::throwIfCancelled);
    }
}
