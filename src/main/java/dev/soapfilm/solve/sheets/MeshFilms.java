package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Findings;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.solve.dip.Found;
import dev.soapfilm.solve.mesh.LevelMesh;
import dev.soapfilm.solve.mesh.RefinedFilm;
import dev.soapfilm.solve.sheets.SheetSurface.Known;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Turns the meshes of the solvers into results that can be shown. */
public final class MeshFilms {
    /** A base mesh's area is about this near to its film's, as a share of it. */
    private static final double COARSE_ERROR = 0.02;

    /** Triangles whose angle has a smaller sine meet only where the mesh folds, which the film does not. */
    private static final double GRAZING = 0.05;

    private MeshFilms() {}

    /** A film that dipping has found, and so has already tested for crossings. */
    public static FilmResult of(Network network, Found film) {
        return onBase(network, film.base(), film.refined(), false);
    }

    /** The film that a base mesh was refined to. It is tested for crossings. */
    static FilmResult of(Network network, BaseMesh base, RefinedFilm refined, FilmListener listener) {
        return onBase(network, base, refined, crossesItself(refined, listener));
    }

    private static FilmResult onBase(Network network, BaseMesh base, RefinedFilm refined, boolean crosses) {
        SheetLayout layout = new SheetLayout(network, base, null);
        return of(refined, crosses, (mesh, known) -> new SheetSurface(layout, fitted(layout, mesh), null, known));
    }

    /** A base mesh as it stands, as during a drag. It is neither refined nor tested. */
    public static FilmResult preview(Network network, BaseMesh base) {
        return unrefined(network, base, COARSE_ERROR, FilmResult.Status.CONVERGED, "");
    }

    /** The last mesh that was reached, where no film came to rest. */
    public static FilmResult restless(Network network, BaseMesh last) {
        return unrefined(network, last, 1, FilmResult.Status.NOT_CONVERGED, "No film came to rest on this wire.");
    }

    private static FilmResult unrefined(
            Network network, BaseMesh base, double error, FilmResult.Status status, String remark) {
        SheetLayout layout = new SheetLayout(network, base, null);
        SheetSurface film = new SheetSurface(layout, () -> new FittedSurface(layout.split(1)), null, Known.NOTHING);
        double area = film.area().value();
        return new FilmResult(film, area, error * area, status, remark, List.of(), null, Findings.NONE);
    }

    /** A film whose morphs start from another surface on its layout. It is tested for crossings. */
    static FilmResult of(RefinedFilm refined, SheetSurface start, FilmListener listener) {
        return of(
                refined,
                crossesItself(refined, listener),
                (mesh, known) -> start.leadingTo(fitted(start.layout, mesh), known));
    }

    private static boolean crossesItself(RefinedFilm refined, FilmListener listener) {
        return refined.isAtRest() && refined.crossesItself(GRAZING, listener::throwIfCancelled);
    }

    static Supplier<FittedSurface> fitted(SheetLayout layout, LevelMesh mesh) {
        return () -> new FittedSurface(new Triangulation(layout, mesh));
    }

    /** The area is extrapolated, and the film's own is that of its triangles. */
    private static FilmResult of(
            RefinedFilm refined, boolean crosses, BiFunction<LevelMesh, Known, FilmSurface> surfaces) {
        boolean atRest = refined.isAtRest();
        LevelMesh finest = refined.finest();
        FilmSurface film =
                surfaces.apply(finest, new Known(areaOf(finest), refined.forces(), refined.bubbles(), atRest));
        List<FilmResult.Iterate> iterates = new ArrayList<>();
        for (RefinedFilm.Iterate step : refined.iterates()) {
            FilmSurface surface = iterates.size() == refined.iterates().size() - 1
                    ? film
                    : surfaces.apply(step.mesh(), new Known(areaOf(step.mesh()), null, null, false));
            iterates.add(new FilmResult.Iterate(iterates.size(), step.residual(), surface));
        }
        Findings findings = new Findings(refined.stability(), crosses, null);
        return new FilmResult(
                film,
                refined.area().value(),
                refined.area().errorEstimate(),
                FilmResult.Status.of(atRest),
                atRest
                        ? findings.remark(refined.area().value())
                        : refined.ending().remark(),
                List.copyOf(iterates),
                null,
                findings);
    }

    private static Supplier<Area> areaOf(LevelMesh mesh) {
        return () -> {
            double area = mesh.area();
            return new Area(area, 1e-13 * area);
        };
    }
}
