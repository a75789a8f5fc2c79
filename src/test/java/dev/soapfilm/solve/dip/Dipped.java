package dev.soapfilm.solve.dip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dipping with nobody listening. */
final class Dipped {
    static final FilmListener NONE = FilmListener.NONE;
    static final Network TETRAHEDRON = Wires.frame("0,0,0 1,0,1 1,1,0 0,1,1", "1-2 1-3 1-4 2-3 2-4 3-4");

    private Dipped() {}

    static BaseMesh first(Network wire) {
        return Dipping.first(wire, NONE, Dipping.UNWATCHED).orElseThrow();
    }

    static BaseMesh settle(Network wire, BaseMesh mesh) {
        return Dipping.settle(wire, mesh, NONE, Dipping.UNWATCHED).orElseThrow();
    }

    static Found finish(Network wire, BaseMesh mesh) {
        return Dipping.finish(wire, mesh, Refinement.DEFAULT_N, StepRule.NEWTON, NONE, Dipping.UNWATCHED)
                .orElseThrow();
    }

    static Found least(Network wire) {
        return Dipping.least(wire, Refinement.DEFAULT_N, NONE).orElseThrow();
    }

    static List<Found> films(Network wire) {
        return Dipping.films(wire, Refinement.DEFAULT_N, NONE, film -> {}, share -> {});
    }

    static BaseMesh pop(Network wire, BaseMesh mesh, Vec3 point) {
        return Dipping.pop(wire, mesh, point, NONE, Dipping.UNWATCHED).orElseThrow();
    }

    static BaseMesh blow(Network wire, BaseMesh mesh, double volume, @Nullable Vec3 place) {
        return Dipping.blow(wire, mesh, volume, place, NONE, Dipping.UNWATCHED).orElseThrow();
    }

    /** Within 2e-5, and within the film's estimate and the expected value's own relative accuracy. */
    static void assertArea(double expected, double accuracy, Found film) {
        Area area = film.refined().area();
        assertEquals(expected, area.value(), 2e-5 * expected + accuracy * expected);
        assertEquals(expected, area.value(), area.errorEstimate() + accuracy * expected, "outside its estimate");
    }
}
