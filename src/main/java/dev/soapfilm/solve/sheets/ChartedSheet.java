package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A disc, a tube or two discs on triangles, over the chart of its layout. */
final class ChartedSheet extends SheetSurface implements ChartedSurface {
    /** About as many triangles as the rulings outline. */
    private static final int RULED_TRIANGLES = 64;

    private final Chart chart;

    ChartedSheet(SheetLayout layout, Supplier<FittedSurface> fitted, @Nullable SheetSurface start, Known known) {
        super(layout, fitted, start, known);
        chart = requireNonNull(layout.chart);
    }

    @Override
    ChartedSheet leadingTo(Supplier<FittedSurface> other, Known facts) {
        return new ChartedSheet(layout, other, this, facts);
    }

    @Override
    public ChartedMesh mesh(int resolution, Runnable cancellationCheck) {
        return new Mesh(sampling(resolution), cancellationCheck);
    }

    @Override
    public FilmMesh weldedMesh(int resolution, Runnable cancellationCheck) {
        return mesh(resolution, cancellationCheck);
    }

    @Override
    public FilmPoint point(Uv uv) {
        return point(chart.place(uv));
    }

    /** None, because the layout hangs on the wire's loops, whose edges may be numbered otherwise than the wire's. */
    @Override
    public Optional<BaseMesh> baseMesh() {
        return Optional.empty();
    }

    private final class Mesh extends SheetMesh implements ChartedMesh {
        Mesh(Triangulation sampling, Runnable cancellationCheck) {
            super(ChartedSheet.this, sampling, true, cancellationCheck);
        }

        @Override
        public Uv uv(MeshPoint point) {
            return chart.uv(place(point));
        }

        @Override
        public Vec3 position(TriangleMesh drawn, Uv uv) {
            return position(drawn, chart.place(uv));
        }

        @Override
        public List<Segment> rulings(TriangleMesh drawn) {
            return layout.sheets.count() > 1
                    ? List.of()
                    : sidesOf(layout.split(layout.partsFor(RULED_TRIANGLES)), drawn);
        }

        /** Leaves out the piece that would bridge two discs. */
        @Override
        public List<Segment> cut(TriangleMesh drawn, Section section) {
            List<Place> places =
                    along(section, CUT_PIECES + 1).stream().map(chart::place).toList();
            return IntStream.range(0, CUT_PIECES)
                    .filter(k -> layout.sheets.sheetOf(places.get(k).triangle())
                            == layout.sheets.sheetOf(places.get(k + 1).triangle()))
                    .mapToObj(k -> new Segment(position(drawn, places.get(k)), position(drawn, places.get(k + 1))))
                    .toList();
        }
    }
}
