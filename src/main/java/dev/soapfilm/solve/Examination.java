package dev.soapfilm.solve;

import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Findings;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.mesh.Crossings;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solver.FilmListener;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Examines a film that has converged, by its triangles. */
public final class Examination {
    private static final int RESOLUTION = 14;

    /** Triangles this few edges apart meet where the mesh folds beside an inward corner, though the film does not. */
    private static final int FOLD_REACH = 3;

    private static final double GRAZING = 0.05;

    private Examination() {}

    public static Findings of(FilmSurface film, @Nullable Area discs, FilmListener listener) {
        return new Findings(
                Instability.of(film, listener) ? Stability.UNSTABLE : Stability.STABLE,
                crossesItself(film, listener),
                discs);
    }

    /** Whether the film passes through itself, or through its wire. */
    public static boolean crossesItself(FilmSurface film, FilmListener listener) {
        TriangleMesh mesh =
                film.weldedMesh(RESOLUTION, listener::throwIfCancelled).triangles();
        return !mesh.triangles().isEmpty()
                && new Crossings(mesh).any((one, other) -> !isFold(mesh, one, other), listener::throwIfCancelled);
    }

    /** Whether two triangles are nearly parallel, or only a few edges apart. */
    private static boolean isFold(TriangleMesh mesh, Triangle one, Triangle other) {
        if (mesh.vectorArea(one).unit().cross(mesh.vectorArea(other).unit()).length() < GRAZING) {
            return true;
        }
        BitSet reached = corners(one);
        for (int step = 0; step < FOLD_REACH; step++) {
            BitSet before = (BitSet) reached.clone();
            mesh.triangles().stream()
                    .filter(t -> before.get(t.a()) || before.get(t.b()) || before.get(t.c()))
                    .forEach(t -> reached.or(corners(t)));
        }
        return reached.intersects(corners(other));
    }

    private static BitSet corners(Triangle triangle) {
        BitSet corners = new BitSet();
        IntStream.range(0, 3).forEach(k -> corners.set(triangle.corner(k)));
        return corners;
    }
}
