package dev.soapfilm.film;

import dev.soapfilm.film.field.GapMeasure;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The largest size of the gap between a film and its comparison surface. */
final class LargestGap {
    private static final int ZOOMS = 6;
    private static final int RESOLUTION = 24;

    private LargestGap() {}

    /** A search of a coarse mesh, then ever closer ones round its best vertex. */
    static double of(FilmSurface film, GapMeasure measure) {
        FilmMesh mesh = film.mesh(RESOLUTION, () -> {});
        int vertex = IntStream.range(0, mesh.triangles().vertices().size())
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(measure.field().at(mesh.point(k)))))
                .orElseThrow();
        double largest = Math.abs(measure.field().at(mesh.point(vertex)));
        ChartedSurface charted = film.charted().orElse(null);
        if (charted == null) {
            return largest;
        }
        Uv best = Uv.nearest(mesh.coordinate(0, vertex), mesh.coordinate(1, vertex));
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            Uv centre = best;
            double spacing = Math.scalb(1.0 / RESOLUTION, -zoom);
            for (int k = 0; k < 9; k++) {
                Uv uv = Uv.nearest(
                        centre.u() + spacing * (k % 3 - 1), centre.v() + spacing * (Math.floorDiv(k, 3) - 1));
                double gap = Math.abs(measure.field().at(charted.point(uv)));
                best = gap > largest ? uv : best;
                largest = Math.max(largest, gap);
            }
        }
        return largest;
    }
}
