package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.solve.Patches;
import dev.soapfilm.solve.sheets.SheetSurface.Known;
import dev.soapfilm.wire.Loop;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The obvious surface on one loop or two, from which the solvers start. */
final class Comparisons {
    private Comparisons() {}

    /** On a layout of a disc or a tube, cut into so many parts. Its area is extrapolated from half as many. */
    static ChartedSheet surface(SheetLayout layout, int parts) {
        IntFunction<FittedSurface> cutInto = count -> {
            Triangulation triangles = layout.split(count);
            return new FittedSurface(triangles, positions(triangles));
        };
        int half = (parts + 1) / 2;
        Supplier<FittedSurface> fitted = new Lazy<>(() -> cutInto.apply(2 * half));
        Supplier<Area> area = new Lazy<>(() -> {
            double fine = fitted.get().area();
            double correction = (fine - cutInto.apply(half).area()) / 3;
            return new Area(fine + correction, 5 * Math.abs(correction) + 1e-13 * fine);
        });
        return new ChartedSheet(layout, fitted, null, new Known(area, null, null, false));
    }

    /** Where it has the vertices of a triangulation. */
    static List<Vec3> positions(Triangulation triangles) {
        SheetLayout layout = triangles.layout;
        Chart chart = requireNonNull(layout.chart);
        List<Loop> loops = layout.network.loops();
        if (loops.size() == 2 && layout.sheets.count() == 1) {
            FittedSurface band = new FittedSurface(layout.split(1));
            return triangles.atVertices(place -> {
                Uv uv = chart.uv(place);
                return band.position(chart.place(new Uv(uv.u(), -1)))
                        .towards(band.position(chart.place(new Uv(uv.u(), 1))), (uv.v() + 1) / 2);
            });
        }
        return loops.size() == 1 && loops.get(0).edges() == 4
                ? triangles.atVertices(place -> Patches.coons(loops.get(0), chart.uv(place)))
                : Harmonic.overChart(triangles, triangles.positions(), triangles::isOnWire);
    }
}
