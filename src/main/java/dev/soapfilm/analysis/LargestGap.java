package dev.soapfilm.analysis;

import dev.soapfilm.quad.Gap;
import dev.soapfilm.quad.GapMeasure;
import dev.soapfilm.quad.Spot;
import dev.soapfilm.wire.WireMesh;
import dev.soapfilm.wire.WireSurface;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The largest size of the gap between a film and its comparison surface. */
public final class LargestGap {
    private static final int ZOOMS = 6;

    private LargestGap() {}

    /** A search of a coarse mesh, then ever closer ones round its best vertex. */
    public static double of(WireSurface film, GapMeasure measure) {
        if (film instanceof QuadSurface quad) {
            return Gap.largest(quad.surface(), measure);
        }
        WireMesh mesh = film.mesh(Analysis.RANGE_RESOLUTION, () -> {});
        int vertex = IntStream.range(0, mesh.triangles().vertices().size())
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(measure.field().at(mesh.point(k)))))
                .orElseThrow();
        Spot best = Spot.nearest(mesh.coordinate(0, vertex), mesh.coordinate(1, vertex));
        double largest = Math.abs(measure.field().at(mesh.point(vertex)));
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            Spot centre = best;
            double spacing = Math.scalb(1.0 / Analysis.RANGE_RESOLUTION, -zoom);
            for (int k = 0; k < 9; k++) {
                Spot spot = Spot.nearest(
                        centre.u() + spacing * (k % 3 - 1), centre.v() + spacing * (Math.floorDiv(k, 3) - 1));
                double gap = Math.abs(measure.field().at(film.point(spot)));
                best = gap > largest ? spot : best;
                largest = Math.max(largest, gap);
            }
        }
        return largest;
    }
}
