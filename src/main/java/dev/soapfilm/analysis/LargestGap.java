package dev.soapfilm.analysis;

import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Uv;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.solve.quad.Gap;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The largest size of the gap between a film and its comparison surface. */
public final class LargestGap {
    private static final int ZOOMS = 6;

    private LargestGap() {}

    /** A search of a coarse mesh, then ever closer ones round its best vertex. */
    public static double of(FilmSurface film, GapMeasure measure) {
        if (film instanceof QuadSurface quad) {
            return Gap.largest(quad.surface(), measure);
        }
        ChartedMesh mesh = film.mesh(Analysis.RANGE_RESOLUTION, () -> {});
        int vertex = IntStream.range(0, mesh.triangles().vertices().size())
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(measure.field().at(mesh.point(k)))))
                .orElseThrow();
        Uv best = Uv.nearest(mesh.coordinate(0, vertex), mesh.coordinate(1, vertex));
        double largest = Math.abs(measure.field().at(mesh.point(vertex)));
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            Uv centre = best;
            double spacing = Math.scalb(1.0 / Analysis.RANGE_RESOLUTION, -zoom);
            for (int k = 0; k < 9; k++) {
                Uv spot = Uv.nearest(
                        centre.u() + spacing * (k % 3 - 1), centre.v() + spacing * (Math.floorDiv(k, 3) - 1));
                double gap = Math.abs(measure.field().at(film.point(spot)));
                best = gap > largest ? spot : best;
                largest = Math.max(largest, gap);
            }
        }
        return largest;
    }
}
