package dev.soapfilm.solve;

import static dev.soapfilm.solve.ReferenceWires.points;
import static dev.soapfilm.solve.ReferenceWires.ring;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.solve.collocation.PiecewiseSolver;
import dev.soapfilm.solve.courant.CourantSolver;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said of a smooth film is true, and where nothing is known, that is said. */
@Tag("slow")
class VerdictsTest {
    private static final WireSolver COLLOCATION = new PiecewiseSolver(32);

    /** The catenoid r = c cosh(z / c) through the radii 1 and r, on both sides of its neck or on one. */
    @ParameterizedTest
    @CsvSource({"0.01, 0.005, -1", "0.01, 0.0099, 1", "0.001, 0.0004, -1", "0.001, 0.001, 1"})
    void aSmallRingBearsItsCatenoid(double radius, double neck, int side) {
        double far = acosh(1 / neck), near = side * acosh(radius / neck);
        double area = PI * neck * neck * (far + near + (Math.sinh(2 * far) + Math.sinh(2 * near)) / 2);
        FilmResult tube = COLLOCATION.solve(Wire.pair(ring(1, 0), ring(radius, neck * (far + near))));
        assertThat(tube.findings().stability()).isEqualTo(Stability.STABLE);
        assertThat(tube.area()).isCloseTo(area, within(1e-10));
    }

    private static double acosh(double x) {
        return Math.log(x + Math.sqrt(x * x - 1));
    }

    /** The greatest c (acosh(1 / c) + acosh(0.01 / c)) is 0.0541. */
    @Test
    void aSmallRingSnapsWhereItsCatenoidEnds() {
        assertThat(COLLOCATION.solve(Wire.pair(ring(1, 0), ring(0.01, 0.027))).area())
                .isCloseTo(3.141771, within(1e-6));
        assertThat(COLLOCATION.solve(Wire.pair(ring(1, 0), ring(0.01, 0.054))).converged())
                .isTrue();
        assertThat(COLLOCATION.solve(Wire.pair(ring(1, 0), ring(0.01, 0.0542))).snapped())
                .isTrue();
    }

    private static FilmResult square(String otherLoop) {
        return COLLOCATION.solve(
                Wire.pair(Wire.polygon(points("0,0,0 2,0,0 2,2,0 0,2,0")), Wire.polygon(points(otherLoop))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.1,0,0 3.1,0,0 3.1,1,0 2.1,1,0", "0,0,3 1,0,3 1,1,3 0,1,3"})
    void loopsSideBySideOrFarApartBearNoTube(String unitSquare) {
        FilmResult discs = square(unitSquare);
        assertThat(discs.snapped()).isTrue();
        assertThat(discs.area()).isCloseTo(5, within(1e-12));
    }

    /** The circles round these squares would still bear a catenoid, so no barrier proves anything. */
    @Test
    void aNeckThatClosesProvesNothing() {
        FilmResult discs = square("0,0,1.7 2,0,1.7 2,2,1.7 0,2,1.7");
        assertThat(discs.status()).isEqualTo(FilmResult.Status.NOT_CONVERGED);
        assertThat(discs.remark()).contains("not known");
        assertThat(discs.area()).isCloseTo(8, within(1e-12));
    }

    @Test
    void aHoleInAFlatLoopIsNotRuledOut() {
        assertThat(COLLOCATION.solve(Wire.pair(ring(0.5, 0), ring(1, 0))).area())
                .isCloseTo(0.75 * PI, within(1e-11));
    }

    /** Enneper's surface is stable up to the radius 1, where its normals cover a hemisphere. */
    @ParameterizedTest
    @CsvSource({"0.998, STABLE", "1, UNKNOWN", "1.002, UNSTABLE"})
    void stabilityTooCloseToCallIsUnknown(double radius, Stability expected) {
        FilmResult film = COLLOCATION.solve(ReferenceWires.enneper(radius));
        assertThat(film.findings().stability()).isEqualTo(expected);
        assertThat(film.remark().contains("could not be decided")).isEqualTo(expected == Stability.UNKNOWN);
    }

    @Test
    void aSteepGraphIsStableAndItsEstimateHonest() {
        FilmResult film = COLLOCATION.solve(Wire.curve(t -> new Vec3(cos(t), sin(t), 0.9 * sin(9 * cos(t)))));
        assertThat(film.findings().stability()).isEqualTo(Stability.STABLE);
        assertThat(film.area()).isCloseTo(5.648, within(film.errorEstimate()));
    }

    /**
     * The film is no larger than the disc with a wall up to the wire, nor than the harmonic graph, whose area it has to
     * the fourth order where the slope is small.
     */
    @ParameterizedTest
    @CsvSource({"0.02, 360", "0.02, 384", "0.02, 100000", "1e-4, 237", "1e-5, 3600"})
    void wavesThatTheNodesAliasAreInTheEstimate(double height, int waves) {
        Wire wire = Wire.curve(t -> new Vec3(cos(t), sin(t), height * sin(waves * t)));
        double most = Math.min(4 * height, PI * height * height * waves / 2);
        double least = height * waves < 0.1 ? 0.99 * most : 0.5 * most;
        for (WireSolver solver : List.of(new PiecewiseSolver(16), new CourantSolver(16))) {
            FilmResult film = solver.solve(wire);
            assertThat(film.findings().unstable()).isFalse();
            assertThat(film.area() - film.errorEstimate()).as(solver.toString()).isLessThan(PI + most);
            assertThat(film.area() + film.errorEstimate()).as(solver.toString()).isGreaterThan(PI + least);
        }
    }

    /** A disc on a knot must cross itself. */
    @ParameterizedTest
    @ValueSource(doubles = {1.5, 3})
    void aTrefoilsDiscCrossesItself(double lobes) {
        FilmResult film = COLLOCATION.solve(
                Wire.curve(t -> new Vec3(sin(t) + lobes * sin(2 * t), cos(t) - lobes * cos(2 * t), -sin(3 * t))));
        assertThat(film.converged()).isTrue();
        assertThat(film.findings().crossesItself()).isTrue();
    }

    @Test
    void aMoebiusWiresDiscIsNotPassedOffAsItsFilm() {
        FilmResult film = COLLOCATION.solve(Wire.curve(
                t -> new Vec3((1 + 0.3 * cos(t)) * cos(2 * t), (1 + 0.3 * cos(t)) * sin(2 * t), 0.3 * sin(t))));
        assertThat(film.converged() && !film.findings().crossesItself()).isFalse();
    }
}
