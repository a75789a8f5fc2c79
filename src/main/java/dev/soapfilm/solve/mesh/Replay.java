package dev.soapfilm.solve.mesh;

import dev.soapfilm.solve.mesh.RefinedFilm.Iterate;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The iterates of a refinement, told to a listener as they come. */
final class Replay {
    /** Beyond this many vertices in all, iterates are kept on a coarser level. */
    private static final int MAX_VERTICES = 1_000_000;

    private static final int COARSE_TRIANGLES = 2000;

    private final FilmListener listener;

    private final List<Iterate> iterates = new ArrayList<>();
    private long vertices;
    private double residual;
    private boolean paused;

    Replay(FilmListener listener) {
        this.listener = listener;
    }

    /** While it is paused, iterates are neither kept nor told, but the listener can still cancel. */
    void setPaused(boolean paused) {
        this.paused = paused;
    }

    void add(AreaGradient mesh, double residual) {
        listener.throwIfCancelled();
        this.residual = residual;
        if (paused) {
            return;
        }
        listener.onStep(iterates.size(), residual);
        Connectivity kept = mesh.connectivity;
        vertices += kept.vertexCount;
        while (vertices > MAX_VERTICES && kept.triangleCount > COARSE_TRIANGLES && kept.subdivision != null) {
            kept = kept.subdivision.coarse();
        }
        double[] xyz = kept.vertexCount < mesh.connectivity.vertexCount
                ? Arrays.copyOf(mesh.xyz, 3 * kept.vertexCount)
                : mesh.xyz;
        iterates.add(new Iterate(new LevelMesh(kept, xyz), residual));
    }

    /** The iterates, with the film in place of the last unless that was left out. */
    List<Iterate> endingWith(LevelMesh film) {
        if (paused || iterates.isEmpty()) {
            listener.onStep(iterates.size(), residual);
        } else {
            iterates.remove(iterates.size() - 1);
        }
        iterates.add(new Iterate(film, residual));
        return iterates;
    }
}
