package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.Patches;
import dev.soapfilm.solve.sheets.LoopLayouts.Cut;
import dev.soapfilm.solve.sheets.SheetSurface.Known;
import dev.soapfilm.wire.FlatArea;
import dev.soapfilm.wire.Loop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Triangles on one loop, to show a surface that another solver has found. */
public final class DiscMesh {
    private static final int FLAT_TRIANGLES = 2304;
    private static final int FLAT_UNFOLDINGS = 60;
    private static final int UNFOLDINGS = 6;

    private final Loop loop;
    private final SheetLayout layout;
    private final int parts;
    private final ChartedSheet comparison;

    /** A fan that is cut into about so many triangles. */
    public DiscMesh(Loop loop, int triangles) {
        this.loop = loop;
        layout = LoopLayouts.disc(loop, Cut.FAN);
        parts = layout.partsFor(triangles);
        comparison = Comparisons.surface(layout, parts);
    }

    /** Fills a flat loop without straying outside it, as one polynomial map would beside an inward corner. */
    public static ChartedSurface flat(Loop loop) {
        Vec3 normal = FlatArea.normal(loop);
        SheetLayout fan = LoopLayouts.disc(loop, Cut.FAN);
        FittedSurface fanned = new FittedSurface(fan.split(fan.partsFor(FLAT_TRIANGLES)));
        double least = 1e-6 * fanned.area() / FLAT_TRIANGLES;
        if (IntStream.range(0, fanned.triangles.triangleCount())
                .allMatch(t -> fanned.vectorArea(t).dot(normal) > least)) {
            return new ChartedSheet(fan, () -> fanned, null, Known.NOTHING);
        }
        SheetLayout cut = LoopLayouts.disc(loop, Cut.DIAGONALS);
        Triangulation triangles = cut.split(cut.partsFor(FLAT_TRIANGLES));
        return new ChartedSheet(
                cut, () -> Harmonic.unfolded(triangles, triangles.positions(), FLAT_UNFOLDINGS), null, Known.NOTHING);
    }

    public FilmResult.Comparison comparison() {
        return new FilmResult.Comparison(comparison, Patches.name(List.of(loop)));
    }

    /** How many sides the triangles have on the loop, which is a multiple of its edges. */
    public int segments() {
        return parts * layout.base.triangles().size();
    }

    /** Where the loop is in the chart after a share of a turn. */
    public Uv onLoop(double turn) {
        double along = turn * layout.base.triangles().size();
        return chart().uv(new Place((int) along, 1 - along % 1, along % 1));
    }

    /**
     * The surface through some points, once it is asked for.
     *
     * @param points gives the position at a place inside, or nothing where it is to be filled in from its neighbours
     * @param rough whether half as many parts will do
     * @param area null for that of the triangles
     */
    public ChartedSurface through(Supplier<Function<Uv, Optional<Vec3>>> points, boolean rough, @Nullable Area area) {
        return comparison.leadingTo(
                () -> sample(layout.split(rough ? (parts + 1) / 2 : parts), points.get()),
                new Known(area == null ? null : () -> area, null, null, false));
    }

    private FittedSurface sample(Triangulation triangles, Function<Uv, Optional<Vec3>> points) {
        List<Uv> places = triangles.atVertices(chart()::uv);
        List<Vec3> positions = new ArrayList<>(triangles.positions());
        BitSet missing = new BitSet();
        IntStream.range(0, places.size())
                .filter(vertex -> !triangles.isOnWire(vertex))
                .forEach(vertex -> points.apply(places.get(vertex))
                        .ifPresentOrElse(point -> positions.set(vertex, point), () -> missing.set(vertex)));
        // Points that crowd together can fold, and would pass for a film that crosses itself.
        return Harmonic.unfolded(
                triangles, Harmonic.overChart(triangles, positions, vertex -> !missing.get(vertex)), UNFOLDINGS);
    }

    private Chart chart() {
        return requireNonNull(layout.chart);
    }
}
