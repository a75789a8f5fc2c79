package dev.soapfilm.solve.triangles;

import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.List;

/** The iterates of a solve, told to a listener as they come. */
public final class Replay {
    /** Beyond this many vertices in all, iterates are kept on a coarser subdivision. */
    private static final int MAX_VERTICES = 1_000_000;

    private final FilmListener listener;
    private final List<Net> nets = new ArrayList<>();
    private final List<Double> residuals = new ArrayList<>();
    private long vertices;

    public Replay(FilmListener listener) {
        this.listener = listener;
    }

    /** Tells the listener nothing, but can be cancelled by it. */
    static Replay silent(FilmListener listener) {
        return new Replay((index, residual) -> listener.throwIfCancelled());
    }

    public void add(Net net, double residual) {
        listener.throwIfCancelled();
        listener.onStep(nets.size(), residual);
        vertices += net.subdivision.size();
        nets.add(vertices > MAX_VERTICES && net.parts() > 16 ? net.cutInto(16) : net);
        residuals.add(residual);
    }

    /** The iterates, and then the film, which need not be on the same scaffold. */
    List<FilmResult.Iterate> iteratesAndThen(NetSurface comparison, ChartedSurface film, double residual) {
        add(nets.get(nets.size() - 1), residual);
        return iterates(comparison, film);
    }

    /** The iterates, with the film in place of the last. */
    public List<FilmResult.Iterate> iterates(NetSurface comparison, ChartedSurface film) {
        List<FilmResult.Iterate> iterates = new ArrayList<>();
        for (Net net : nets) {
            int index = iterates.size();
            ChartedSurface surface = index == nets.size() - 1 ? film : new NetSurface(() -> net, comparison, null);
            iterates.add(new FilmResult.Iterate(index, residuals.get(index), surface));
        }
        return List.copyOf(iterates);
    }
}
