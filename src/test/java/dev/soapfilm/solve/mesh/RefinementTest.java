package dev.soapfilm.solve.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.BaseMesh.Anchor;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.CancelAfter;
import dev.soapfilm.solve.ReferenceWires;
import dev.soapfilm.solve.mesh.RefinedFilm.Iterate;
import dev.soapfilm.solve.sheets.ReferenceFrames;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Refinement of a few large triangles, against closed forms and the reference tables. */
class RefinementTest {
    private static final List<Vec3> TETRAHEDRON = ReferenceWires.points("0,0,0 1,0,1 1,1,0 0,1,1");

    /** Schwarz's surface on four edges of that tetrahedron. */
    private static final double SCHWARZ = 1.279261571171;

    static void assertArea(RefinedFilm film, double expected, double tolerance) {
        assertThat(film.ending()).isEqualTo(Ending.AT_REST);
        assertThat(film.area().value())
                .isCloseTo(
                        expected,
                        within(Math.min(tolerance * expected, film.area().errorEstimate())));
    }

    /** The stable catenoid r = c cosh(z/c) between unit rings has the area π c (h + c sinh(h/c)). */
    private static double catenoid(double height) {
        double c = 1;
        for (int k = 0; k < 2000; k++) {
            c = 1 / Math.cosh(height / (2 * c));
        }
        return Math.PI * c * (height + c * Math.sinh(height / c));
    }

    static Specimen enneper(double r) {
        double third = r * r * r / 3;
        return Specimen.disc(
                t -> new Vec3(
                        r * Math.cos(t) - third * Math.cos(3 * t),
                        -r * Math.sin(t) - third * Math.sin(3 * t),
                        r * r * Math.cos(2 * t)),
                8);
    }

    @ParameterizedTest
    @EnumSource(StepRule.class)
    void meetsTheReferenceFrames(StepRule rule) {
        for (ReferenceFrames.Row row : ReferenceFrames.rows()) {
            RefinedFilm film = Specimen.frame(row.frame()).refine(32, rule);
            assertThat(film.stability()).as(row.name()).isEqualTo(Stability.STABLE);
            assertThat(film.area().errorEstimate()).as(row.name()).isLessThan(2e-5 * row.area());
            assertThat(film.area().value())
                    .as(row.name())
                    .isCloseTo(
                            row.area(),
                            within(Math.min(1e-6 * row.area(), film.area().errorEstimate() + row.accuracy())));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6, 8, 14, 20})
    void estimatesAreHonestAtEveryN(int n) {
        for (ReferenceFrames.Row row : ReferenceFrames.rows()) {
            Area area = Specimen.frame(row.frame()).refine(n, StepRule.NEWTON).area();
            assertThat(area.value())
                    .as(row.name())
                    .isCloseTo(row.area(), within(area.errorEstimate() + row.accuracy()));
        }
        for (ReferenceAreas.Row row : ReferenceAreas.rows()) {
            Area area = Specimen.polygon(row.boundary().corners())
                    .refine(n, StepRule.NEWTON)
                    .area();
            assertThat(area.value()).as("%s", row).isCloseTo(row.minimalArea(), within(area.errorEstimate()));
        }
        assertArea(enneper(0.7).refine(n, StepRule.NEWTON), Math.PI * 0.49 * (1 + 0.49 + 0.49 * 0.49 / 3), 1e-2);
    }

    /** Many of these have corners that point inwards, where the error falls more slowly. */
    @Test
    void meetsTheReferencePolygons() {
        for (ReferenceWires.Row row : ReferenceWires.rows()) {
            if (row.wire() instanceof Wire.Polygon polygon && polygon.arcs().isEmpty()) {
                for (int n : new int[] {8, 24}) {
                    Area area = Specimen.polygon(polygon.corners())
                            .refine(n, StepRule.NEWTON)
                            .area();
                    assertThat(area.value())
                            .as("%s %d", row, n)
                            .isCloseTo(row.area(), within(area.errorEstimate() + row.accuracy() * row.area()));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"NEWTON, 0.8", "NEWTON, 1.32", "PINKALL_POLTHIER, 1.32", "DZIUK, 1.2"})
    void findsTheStableCatenoid(StepRule rule, double height) {
        RefinedFilm film = Specimen.tube(height, share -> 1, 8, 2).refine(32, rule);
        assertArea(film, catenoid(height), 1e-6);
        assertThat(film.stability()).isEqualTo(Stability.STABLE);
    }

    @Test
    void theTrianglesGrowWithNAndTheirAreaHasOrderTwo() {
        Specimen schwarz = Specimen.polygon(TETRAHEDRON);
        List<LevelMesh> meshes = IntStream.of(8, 16, 24, 32)
                .mapToObj(n -> schwarz.refine(n, StepRule.PINKALL_POLTHIER).finest())
                .toList();
        assertThat(meshes).extracting(LevelMesh::triangleCount).containsExactly(256, 1024, 2304, 4096);
        List<LevelMesh> levels = schwarz.refine().levels();
        assertThat((levels.get(1).area() - SCHWARZ) / (levels.get(2).area() - SCHWARZ))
                .isBetween(3.9, 4.1);
        assertThat(Refinement.evenly(schwarz.network(), schwarz.base(), 12, StepRule.NEWTON, FilmListener.NONE)
                        .levels())
                .extracting(LevelMesh::triangleCount)
                .containsExactly(36, 144, 576);
        assertThatThrownBy(() -> schwarz.refine(129, StepRule.NEWTON)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource({"1e-60, 0", "1e60, 0", "1, 5.4e6", "1e-3, 1e8"})
    void worksAtAnyScaleAndPlace(double scale, double offset) {
        List<Vec3> corners = TETRAHEDRON.stream()
                .map(corner -> corner.times(scale).plus(offset, new Vec3(1, -0.7, 0.3)))
                .toList();
        double tolerance = 1e-6 + 4 * Math.ulp(offset) / scale;
        assertArea(Specimen.polygon(corners).refine(), SCHWARZ * scale * scale, tolerance);
        RefinedFilm blown =
                Specimen.bubbleInTetrahedron(corners, 0.04 * Math.pow(scale, 3)).refine(16, StepRule.NEWTON);
        assertArea(blown, bubbleInTetrahedron(0.04) * scale * scale, 1e-4);
    }

    /** Reuleaux's solid of edge s has the volume 0.42215773 s³ and the pressure 2/s. */
    private static double pressureInTetrahedron(double volume) {
        return 2 / Math.cbrt(volume / 0.4221577331);
    }

    private static double bubbleInTetrahedron(double volume) {
        return 3 / Math.sqrt(2) + 1.5 * pressureInTetrahedron(volume) * volume;
    }

    @ParameterizedTest
    @CsvSource({"NEWTON, 0.04", "NEWTON, 0.01", "PINKALL_POLTHIER, 0.02", "DZIUK, 0.04"})
    void theBubbleInATetrahedronIsReuleauxsSolid(StepRule rule, double volume) {
        RefinedFilm film = Specimen.bubbleInTetrahedron(TETRAHEDRON, volume).refine(32, rule);
        assertArea(film, bubbleInTetrahedron(volume), 2e-6);
        assertThat(film.bubbles().get(0).volume()).isCloseTo(volume, within(1e-9 * volume));
        assertThat(film.bubbles().get(0).pressure()).isCloseTo(pressureInTetrahedron(volume), withinPercentage(0.01));
        assertThat(film.stability()).isEqualTo(Stability.STABLE);
    }

    /** Its drift and its turning are neutral, and only the fixed volumes keep it from shrinking. */
    @Test
    void theDoubleBubbleNeedsNoWireAndIsStable() {
        RefinedFilm film =
                Specimen.doubleBubble(9 * Math.PI / 8, 9 * Math.PI / 8).refine(24, StepRule.NEWTON);
        assertArea(film, 27 * Math.PI / 4, 1e-5);
        assertThat(film.bubbles()).hasSize(2).allSatisfy(bubble -> assertThat(bubble.pressure())
                .isCloseTo(2, within(3e-4)));
        assertThat(film.stability()).isEqualTo(Stability.STABLE);
        assertThat(film.forces()).isEmpty();
    }

    @Test
    void aBareWireHasNoAreaAndFeelsNoForce() {
        RefinedFilm film = new Specimen(Network.polygon(TETRAHEDRON), BaseMesh.EMPTY).refine();
        assertThat(film.area()).isEqualTo(new Area(0, 0));
        assertThat(film.isAtRest()).isTrue();
        assertThat(film.finest().triangleCount()).isZero();
        assertThat(film.forces()).hasSize(4).allMatch(force -> force.vector().length() == 0);
    }

    /** As the height h goes to zero, the area is 1 + 2√3 h - c h², and a thick box that triangles resolve gives c. */
    @ParameterizedTest
    @ValueSource(ints = {8, 32})
    void aThinBoxGetsAnHonestEstimate(int n) {
        Function<Double, Specimen> box =
                height -> Specimen.frame(ReferenceFrames.stretched(Frame.Kind.CUBE, 1, height));
        double c = (1 + 2 * Math.sqrt(3) * 0.2 - box.apply(0.2).refine().area().value()) / 0.04;
        for (double height : new double[] {0.01, 0.05}) {
            RefinedFilm film = box.apply(height).refine(n, StepRule.NEWTON);
            assertArea(film, 1 + 2 * Math.sqrt(3) * height - c * height * height, 1e-4);
            assertThat(film.area().errorEstimate()).isLessThan(0.2 * height * height);
        }
    }

    /** Its central film is small and barely stable, and a few triangles alone would lose it. */
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 12})
    void aBoxNearItsLimitKeepsItsCentralFilm(int n) {
        Specimen box = Specimen.frame(ReferenceFrames.stretched(Frame.Kind.CUBE, 1, 1.02));
        assertArea(box.refine(n, StepRule.NEWTON), box.refine().area().value(), 0.01 / (n * n));
        assertThat(Specimen.frame(ReferenceFrames.stretched(Frame.Kind.PRISM, 1, 0.4))
                        .refine(n, StepRule.NEWTON)
                        .ending())
                .isEqualTo(Ending.LINE_COLLAPSES);
    }

    /** A bubble that must shrink or grow far from its few triangles distorts them. */
    @ParameterizedTest
    @ValueSource(doubles = {0.0005, 0.1})
    void theEstimateCoversADistortedMesh(double volume) {
        assertArea(
                Specimen.bubbleInTetrahedron(TETRAHEDRON, volume).refine(16, StepRule.NEWTON),
                bubbleInTetrahedron(volume),
                1e-3);
    }

    /** Every vertex of these meshes misses the ripples, which add about their mean height times the circumference. */
    @Test
    void theEstimateCoversRipplesThatTheMeshPassesOver() {
        RefinedFilm film = Specimen.disc(t -> new Vec3(Math.cos(t), Math.sin(t), 0.02 * Math.sin(384 * t)), 6)
                .evenly(16);
        assertThat(film.area().value()).isCloseTo(Math.PI, within(1e-6));
        assertThat(film.area().errorEstimate()).isBetween(0.08, 0.5);
    }

    /** Two flat triangles on a common edge: at less than 120° a triple line would peel off that edge. */
    @Test
    void theEstimateCoversALineThatTheBaseLacks() {
        Network network =
                Network.of(TETRAHEDRON, Network.links(Frame.Kind.TETRAHEDRON).subList(0, 5), Map.of());
        Map<Integer, Anchor> anchors =
                IntStream.range(0, 4).boxed().collect(Collectors.toMap(k -> k, k -> new Anchor(k, 0)));
        BaseMesh base =
                new BaseMesh(TETRAHEDRON, List.of(new Triangle(0, 1, 2), new Triangle(0, 2, 3)), anchors, List.of());
        Area area = new Specimen(network, base).refine(8, StepRule.NEWTON).area();
        assertThat(area.value()).isCloseTo(Math.sqrt(3), within(1e-12));
        assertThat(area.value()).isCloseTo(1.6447407, within(area.errorEstimate()));
    }

    @Test
    void saysWhatCollapsesOrFolds() {
        Map<Ending, Specimen> cases = Map.of(
                Ending.NECK_CLOSES, Specimen.tube(1.34, share -> 1, 8, 2),
                Ending.LINE_COLLAPSES, Specimen.frame(ReferenceFrames.stretched(Frame.Kind.PRISM, 1, 0.4)),
                Ending.SHEET_COLLAPSES, Specimen.frame(ReferenceFrames.stretched(Frame.Kind.CUBE, 1, 1.3)),
                Ending.FOLDS, Specimen.polygon(ReferenceWires.points("0,0,0 2,1,0 2,0,0 0,1.3,0")));
        cases.forEach((status, specimen) -> {
            RefinedFilm film = specimen.refine(16, StepRule.NEWTON);
            assertThat(film.ending()).isEqualTo(status);
            assertThat(film.area().errorEstimate()).isEqualTo(film.area().value());
            assertThat(film.stability()).isEqualTo(Stability.UNKNOWN);
        });
    }

    @Test
    void dziuksReplayShowsANeckClosingInTime() {
        RefinedFilm film = Specimen.tube(1.5, share -> 1, 8, 2).refine(16, StepRule.DZIUK);
        List<Double> necks = film.iterates().subList(0, film.iterates().size() - 1).stream()
                .map(iterate -> iterate.mesh().position(8).with(2, 0).length())
                .toList();
        assertThat(film.ending()).isEqualTo(Ending.NECK_CLOSES);

        assertThat(necks).hasSizeGreaterThan(20).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(necks.get(necks.size() - 1)).isLessThan(0.1);
    }

    @ParameterizedTest
    @EnumSource(StepRule.class)
    void tellsEachIterateAndCanBeCancelled(StepRule rule) {
        Specimen specimen = enneper(0.7);
        List<Double> heard = new ArrayList<>();
        RefinedFilm film = Refinement.of(
                specimen.network(), specimen.base(), 12, rule, (index, residual) -> heard.add(index, residual));
        assertThat(film.iterates()).extracting(Iterate::residual).isEqualTo(heard);
        assertThat(heard.get(heard.size() - 1)).isLessThan(heard.get(0) / 100);
        assertThat(film.iterates().get(heard.size() - 1).mesh()).isSameAs(film.finest());
        assertThatThrownBy(() -> Refinement.of(specimen.network(), specimen.base(), 12, rule, new CancelAfter(2)))
                .isInstanceOf(CancellationException.class);
    }
}
