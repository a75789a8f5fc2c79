package dev.soapfilm.solve.sheets;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Stability;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solve.ReferenceWires;
import dev.soapfilm.solve.collocation.PiecewiseSolver;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class LoopSolverTest {
    private static final MeshSolver SOLVER = new MeshSolver(StepRule.PINKALL_POLTHIER, 16);
    private static final String L = "0,0,Z 2,0,Z 2,1,Z 1,1,Z 1,2,Z 0,2,Z";

    private static Wire rings(double radius, double distance) {
        return Wire.pair(
                Wire.curve(t -> new Vec3(cos(t), sin(t), 0)),
                Wire.curve(t -> new Vec3(radius * cos(t), radius * sin(t), distance)));
    }

    /** Catenoids join rings of radius 1 and 0.05 up to 0.193 apart, and of 1 and 0.01 up to 0.0541. */
    @Test
    void aTubeToASmallRingHoldsOnlyWhereACatenoidDoes() {
        FilmResult none = SOLVER.solve(rings(0.05, 0.22));
        assertThat(none.snapped()).isTrue();
        assertThat(none.area()).isCloseTo(PI * 1.0025, within(none.errorEstimate()));
        assertThat(SOLVER.solve(rings(0.05, 0.185)).converged()).isTrue();
        FilmResult narrow = SOLVER.solve(rings(0.01, 0.027));
        assertThat(narrow.area()).isCloseTo(3.141771, within(Math.min(1e-4, narrow.errorEstimate() + 1e-6)));
    }

    @Test
    void theDiscsOfTwoFlatLsStayInsideThem() {
        FilmResult discs = SOLVER.solve(Wire.pair(
                Wire.polygon(ReferenceWires.points(L.replace("Z", "0"))),
                Wire.polygon(ReferenceWires.points(L.replace("Z", "2")))));
        assertThat(requireNonNull(discs.findings().discs()).value()).isCloseTo(6, within(1e-9));
        assertThat(discs.snapped()).isTrue();
        TriangleMesh drawn = discs.film().mesh(24, () -> {}).triangles();
        assertThat(drawn.triangles().stream()
                        .mapToDouble(t -> drawn.vectorArea(t).length())
                        .sum())
                .isCloseTo(6, within(1e-6));
    }

    @Test
    void aFlatHeartIsStable() {
        FilmResult heart = SOLVER.solve(Wire.curve(
                t -> new Vec3(16 * pow(sin(t), 3), 13 * cos(t) - 5 * cos(2 * t) - 2 * cos(3 * t) - cos(4 * t), 0)));
        assertThat(heart.remark()).isEmpty();
        assertThat(heart.findings().stability()).isEqualTo(Stability.STABLE);
        assertThat(heart.area()).isCloseTo(180 * PI, within(heart.errorEstimate()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0,0 2,0,0 2,2,0 1,1,0 0,2,0", "0,0,0 3,0,0 3,3,0 2,3,0 2,1,0 1,1,0 1,3,0 0,3,0"})
    void everyTriangleOfAFlatLoopFacesItsWay(String corners) {
        Loop loop = Network.polygon(ReferenceWires.points(corners)).loops().get(0);
        TriangleMesh mesh = DiscMesh.flat(loop).mesh(30, () -> {}).triangles();
        assertThat(mesh.triangles()).allMatch(t -> mesh.vectorArea(t).z() > 1e-6);
        assertThat(mesh.vertices()).allMatch(vertex -> vertex.normal().distanceTo(Vec3.Z) < 1e-12);
    }

    @Test
    void aWireWithNoStartOfItsOwnIsDipped() {
        List<Network.Link> links = new ArrayList<>(Network.cycle(4));
        links.add(new Network.Link(1, 3));
        Network wire = Network.of(ReferenceWires.points("0,0,0 1,0,1 1,1,0 0,1,1"), links, Map.of());
        FilmResult film = new MeshSolver(StepRule.DZIUK, 16).solve(wire, null, FilmListener.NONE);
        assertThat(film.film().topology()).isEqualTo(new Topology(3, 1, 0, true));
        assertThat(film.area()).isCloseTo(1.6447407, within(film.errorEstimate() + 1e-7));
    }

    /** A polygon with an arc, a tube, and the two discs of a tube that has snapped. */
    static List<Wire> smoothFilms() {
        return List.of(
                new Wire.Polygon(
                        ReferenceWires.points("0,0,0 1,0,1 1,1,0 0,1,1 -0.5,0.5,0"),
                        Map.of(1, new Vec3(1.2, 0.5, 0.5))),
                rings(0.8, 0.7),
                rings(0.8, 2));
    }

    @ParameterizedTest
    @MethodSource("smoothFilms")
    void aSampledFilmRefinesToItsOwnArea(Wire wire) {
        Network network = Network.of(wire);
        FilmResult smooth = new PiecewiseSolver(24).solve(wire);
        BaseMesh base = StartingMeshes.sampled(network, smooth.film());
        assertThat(Topology.of(network, base)).isEqualTo(new Topology(smooth.snapped() ? 2 : 1, 0, 0, true));
        assertThat(Refinement.of(network, base, 16, StepRule.NEWTON, FilmListener.NONE)
                        .area()
                        .value())
                .isCloseTo(smooth.area(), withinPercentage(0.01));
    }
}
