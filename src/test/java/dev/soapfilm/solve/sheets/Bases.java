package dev.soapfilm.solve.sheets;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.BaseMesh.Anchor;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Base meshes that are built from formulas, so that tests of what is shown need no search for a film. */
public record Bases(Network network, BaseMesh base) {
    /** The area of the Möbius band, from Surface Evolver. */
    public static final double MOEBIUS_AREA = 3.7548689;

    public FilmResult refined(int n) {
        return MeshFilms.of(
                network, base, Refinement.of(network, base, n, StepRule.NEWTON, FilmListener.NONE), FilmListener.NONE);
    }

    public FilmResult preview() {
        return MeshFilms.preview(network, base);
    }

    /** A zigzag between the two turns of a wire that goes twice round. No vertex is at the wire's seam. */
    public static Bases moebius() {
        Network wire = Network.of(Wire.curve(
                t -> new Vec3((1 + 0.3 * cos(t)) * cos(2 * t), (1 + 0.3 * cos(t)) * sin(2 * t), 0.3 * sin(t))));
        int count = 25;
        Map<Integer, Anchor> anchors = new HashMap<>();
        List<Vec3> positions = new ArrayList<>();
        List<Triangle> triangles = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            anchors.put(k, new Anchor(0, (k + 0.5) / count));
            positions.add(wire.edges().get(0).at((k + 0.5) / count));
            triangles.add(new Triangle(k, (k + 1) % count, (k + count / 2 + 1) % count));
        }
        return new Bases(wire, new BaseMesh(positions, triangles, anchors, List.of()));
    }

    /** Two bubbles of radius 1 with no wire. The walls' triangles face every way. */
    public static Bases doubleBubble() {
        int count = 8;
        double rim = Math.sqrt(0.75);
        List<Vec3> positions = new ArrayList<>(List.of(Vec3.ZERO, Vec3.Z.times(1.5), Vec3.Z.times(-1.5)));
        for (int ring = 0; ring < 3; ring++) {
            for (int k = 0; k < count; k++) {
                double turn = 2 * PI * (k + (ring == 0 ? 0 : 0.5)) / count;
                positions.add(new Vec3(rim * cos(turn), rim * sin(turn), ring == 2 ? -1 : ring));
            }
        }
        List<Triangle> triangles = new ArrayList<>();
        List<Integer> upper = new ArrayList<>(), lower = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int a = 3 + k, b = 3 + (k + 1) % count;
            triangles.add(new Triangle(0, a, b));
            upper.add(-1);
            lower.add(1);
            for (int ring = 1; ring <= 2; ring++) {
                int c = a + ring * count, d = b + ring * count;
                triangles.addAll(List.of(new Triangle(a, b, c), new Triangle(b, c, d), new Triangle(c, d, ring)));
                upper.addAll(ring == 1 ? List.of(1, -1, 1) : List.of(0, 0, 0));
                lower.addAll(ring == 2 ? List.of(-1, 1, -1) : List.of(0, 0, 0));
            }
        }
        List<BaseMesh.Bubble> air =
                List.of(new BaseMesh.Bubble(9 * PI / 8, upper), new BaseMesh.Bubble(9 * PI / 8, lower));
        return new Bases(new Network(List.of(), List.of()), new BaseMesh(positions, triangles, Map.of(), air));
    }

    /** The film on the four edges of a tetrahedron's loop, whose two diagonals are bare. */
    public static Bases poppedTetrahedron() {
        Network wire = Network.of(Frame.regular(Frame.Kind.TETRAHEDRON));
        List<Vec3> positions = new ArrayList<>(
                wire.corners().stream().map(Network.Corner::position).toList());
        positions.add(Points.mean(positions));
        Map<Integer, Anchor> anchors = new HashMap<>();
        IntStream.range(0, 4).forEach(k -> anchors.put(k, new Anchor(k, 0)));
        List<Triangle> fan = IntStream.range(0, 4)
                .mapToObj(k -> new Triangle(k, (k + 1) % 4, 4))
                .toList();
        return new Bases(wire, new BaseMesh(positions, fan, anchors, List.of()));
    }
}
