package dev.soapfilm.solve.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.film.Force;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.ReferenceWires;
import dev.soapfilm.solve.sheets.ReferenceFrames;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class WireForcesTest {
    private static Vec3 sum(List<Force> forces) {
        return forces.stream().map(Force::vector).reduce(Vec3.ZERO, Vec3::plus);
    }

    @Test
    void aFlatFilmPullsEachEdgeInwardsByItsLength() {
        List<Vec3> corners = ReferenceWires.points("0,0,0 4,0,0 4,3,0 3,3,0 3,4,0 0,4,0");
        List<Force> forces =
                Specimen.polygon(corners).refine(8, StepRule.NEWTON).forces();
        for (int k = 0; k < 6; k++) {
            Vec3 along = corners.get((k + 1) % 6).minus(corners.get(k));
            assertThat(forces.get(k).vector().distanceTo(Vec3.Z.cross(along))).isLessThan(1e-12);
            assertThat(forces.get(k).at()).isEqualTo(corners.get(k).plus(0.5, along));
        }
    }

    @Test
    void agreesWithTheExactFilm() {
        Quadrilateral wire = ReferenceAreas.named("irregular").boundary();
        Surface exact = Soapfilm.solve(wire).surface();
        List<Force> forces = Specimen.polygon(wire.corners()).refine().forces();
        for (int k = 0; k < 4; k++) {
            assertThat(forces.get(k).vector().distanceTo(exact.pull(k))).isLessThan(1e-3);
        }
        assertThat(sum(forces).length()).isLessThan(1e-5);
    }

    /** The catenoid with the neck c pulls each ring along the axis by 2πc. */
    @Test
    void aSmoothLoopIsCutIntoStretches() {
        List<Force> forces =
                Specimen.tube(1, share -> Math.cosh(0.5), 8, 2).refine().forces();
        assertThat(forces)
                .hasSize(12)
                .allSatisfy(force -> assertThat(Math.abs(force.vector().z())).isCloseTo(Math.PI / 3, within(1e-3)));
        assertThat(sum(forces.subList(0, 6)).distanceTo(Vec3.Z.times(2 * Math.PI)))
                .isLessThan(1e-4);
    }

    /** Lifting the top of a cube stretches its uprights along themselves, which takes no work. */
    @Test
    void matchesTheDerivativeOfTheArea() {
        Function<Double, RefinedFilm> box =
                height -> Specimen.frame(ReferenceFrames.stretched(Frame.Kind.CUBE, 1, height))
                        .refine();
        double slope = (box.apply(0.81).area().value() - box.apply(0.79).area().value()) / 0.02;
        List<Force> forces = box.apply(0.8).forces();
        assertThat(sum(forces.subList(4, 8)).z()).isCloseTo(-slope, within(1e-3));
        assertThat(sum(forces).length()).isLessThan(1e-4);
    }
}
