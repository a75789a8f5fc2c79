package dev.soapfilm.solve.dip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Stability;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.ReferenceDips;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FilmListTest {
    static Stream<ReferenceDips.Row> rows() {
        return ReferenceDips.rows().stream().filter(row -> row.bubble().isEmpty());
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("rows")
    void everyKnownFilmIsListedOnce(ReferenceDips.Row row) {
        Network wire = row.network();
        List<Found> films = Dipped.films(wire);
        for (ReferenceDips.Known known : row.films()) {
            List<Found> matches = films.stream()
                    .filter(film -> Math.abs(film.area() - known.area()) < 2e-5 * known.area())
                    .toList();
            assertEquals(1, matches.size(), known + " among " + areas(films));
            Dipped.assertArea(known.area(), known.accuracy(), matches.get(0));
            Topology topology = Topology.of(wire, matches.get(0).base());
            assertEquals(known.sheets(), topology.sheets());
            assertEquals(known.tetrahedralPoints(), topology.tetrahedralPoints());
        }
        assertEquals(areas(films).stream().sorted().toList(), areas(films));
        films.forEach(film -> assertEquals(List.of(), Laws.broken(wire, film), "at " + film.area()));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theShortSearchFindsTheLeastKnownFilm(ReferenceDips.Row row) {
        ReferenceDips.Known least = row.films().get(0);
        Dipped.assertArea(least.area(), least.accuracy(), Dipped.least(row.network()));
    }

    @Test
    void theListIsTheSameOnAnyNumberOfCores() {
        Network wire = Wires.rings(0.7);
        List<Found> heard = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        List<Found> onOne = new Search(wire, false, 1, Dipped.NONE).run(film -> {}, share -> {});
        List<Found> onFive = new Search(wire, false, 5, Dipped.NONE).run(heard::add, shares::add);
        assertEquals(
                onOne.stream().map(Found::base).toList(),
                onFive.stream().map(Found::base).toList());
        assertEquals(areas(onOne), areas(heard).stream().sorted().toList());
        assertEquals(shares.stream().sorted().toList(), shares);
        assertEquals(1, shares.get(shares.size() - 1));
    }

    @Test
    void aCubesThreeCentralFilmsAreListedOnce() {
        assertEquals(1, Dipped.films(Wires.prism(4, 1)).size());
    }

    @Test
    void aSearchCanBeCancelled() {
        AtomicInteger polls = new AtomicInteger();
        FilmListener impatient = Listeners.silent(() -> polls.incrementAndGet() > 5);
        assertThrows(
                CancellationException.class,
                () -> Dipping.films(Wires.prism(4, 1), Refinement.DEFAULT_N, impatient, film -> {}, share -> {}));
    }

    @Test
    void anUnstableFilmIsPushedOverToAStableOne() {
        ReferenceDips.Row row = rows().filter(one -> one.name().startsWith("enneper"))
                .findFirst()
                .orElseThrow();
        Network wire = row.network();
        BaseMesh enneper = ennepersSurface();
        assertEquals(
                Stability.UNSTABLE,
                Refinement.of(wire, enneper, Refinement.DEFAULT_N, StepRule.NEWTON, Dipped.NONE)
                        .stability());
        Finishing finishing = new Finishing(wire, Refinement.DEFAULT_N, StepRule.NEWTON, Dipped.NONE, chain -> {});
        ReferenceDips.Known stable = row.films().get(0);
        Dipped.assertArea(
                stable.area(), stable.accuracy(), finishing.of(enneper).film().orElseThrow());
    }

    /** A polar mesh out to the radius 1.5. Past the radius 1, the surface is unstable. */
    private static BaseMesh ennepersSurface() {
        int rings = 8;
        int rays = 48;
        List<Vec3> positions = new ArrayList<>(List.of(Vec3.ZERO));
        List<Triangle> triangles = new ArrayList<>();
        Map<Integer, BaseMesh.Anchor> anchors = new HashMap<>();
        for (int k = 0; k < rings * rays; k++) {
            int ring = k / rays + 1;
            double r = 1.5 * ring / rings;
            double t = 2 * Math.PI * k / rays;
            double cubic = r * r * r / 3;
            positions.add(new Vec3(
                    r * Math.cos(t) - cubic * Math.cos(3 * t),
                    -r * Math.sin(t) - cubic * Math.sin(3 * t),
                    r * r * Math.cos(2 * t)));
            int next = 1 + k - k % rays + (k + 1) % rays;
            triangles.add(new Triangle(k + 1, next, Math.max(0, next - rays)));
            if (ring > 1) {
                triangles.add(new Triangle(k + 1, next - rays, k + 1 - rays));
            }
            if (ring == rings) {
                anchors.put(k + 1, new BaseMesh.Anchor(0, (double) (k % rays) / rays));
            }
        }
        return new BaseMesh(positions, triangles, anchors, List.of());
    }

    private static List<Double> areas(List<Found> films) {
        return films.stream().map(Found::area).toList();
    }
}
