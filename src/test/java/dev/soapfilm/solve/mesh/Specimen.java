package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.BaseMesh.Anchor;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.ReferenceWires;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Edge;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A wire with a few large triangles on it, for films whose areas are known in closed form. */
record Specimen(Network network, BaseMesh base) {
    RefinedFilm refine(int n, StepRule rule) {
        return Refinement.of(network, base, n, rule, FilmListener.NONE);
    }

    RefinedFilm refine() {
        return refine(Refinement.DEFAULT_N, StepRule.NEWTON);
    }

    RefinedFilm evenly(int parts) {
        return Refinement.evenly(network, base, parts, StepRule.NEWTON, FilmListener.NONE);
    }

    Specimen moved(IntFunction<Vec3> move) {
        List<Vec3> positions = IntStream.range(0, base.positions().size())
                .mapToObj(k -> base.positions().get(k).plus(move.apply(k)))
                .toList();
        return new Specimen(network, new BaseMesh(positions, base.triangles(), base.anchors(), base.bubbles()));
    }

    /** Closes a tube of so many sectors with a lid on each ring, and fills it with air. */
    Specimen withLids(int sectors, double volume) {
        List<Vec3> positions = new ArrayList<>(base.positions());
        List<Triangle> triangles = new ArrayList<>(base.triangles());
        Vec3 centre = mean(positions);
        for (int first : new int[] {0, positions.size() - sectors}) {
            for (int k = 0; k < sectors; k++) {
                triangles.add(new Triangle(first + k, first + (k + 1) % sectors, positions.size()));
            }
            positions.add(mean(positions.subList(first, first + sectors)));
        }
        BaseMesh.Bubble air = bubble(volume, positions, triangles, k -> true, centre);
        return new Specimen(network, new BaseMesh(positions, triangles, base.anchors(), List.of(air)));
    }

    /** The cone from a point over every edge of a straight wire. */
    static Specimen cone(Network network, Vec3 apex) {
        List<Vec3> positions = new ArrayList<>();
        network.corners().forEach(corner -> positions.add(corner.position()));
        List<Triangle> triangles = network.edges().stream()
                .map(edge -> new Triangle(edge.from(), edge.to(), positions.size()))
                .toList();
        positions.add(apex);
        return new Specimen(network, new BaseMesh(positions, triangles, cornerAnchors(network), List.of()));
    }

    static Specimen polygon(List<Vec3> corners) {
        return cone(Network.polygon(corners), mean(corners));
    }

    /** A fan of triangles over a smooth loop. */
    static Specimen disc(DoubleFunction<Vec3> curve, int sectors) {
        Network network = Network.of(Wire.curve(curve));
        List<Vec3> positions = new ArrayList<>();
        List<Triangle> triangles = new ArrayList<>();
        Map<Integer, Anchor> anchors = new HashMap<>();
        for (int k = 0; k < sectors; k++) {
            anchors.put(k, new Anchor(0, (double) k / sectors));
            positions.add(network.edges().get(0).at((double) k / sectors));
            triangles.add(new Triangle(k, (k + 1) % sectors, sectors));
        }
        positions.add(mean(positions));
        return new Specimen(network, new BaseMesh(positions, triangles, anchors, List.of()));
    }

    /** A surface of revolution between two rings about the z axis, with its radius at each share of the height. */
    static Specimen tube(double height, DoubleUnaryOperator radius, int sectors, int rows) {
        Network network = Network.union(List.of(
                Network.of(ReferenceWires.ring(radius.applyAsDouble(0), 0)),
                Network.of(ReferenceWires.ring(radius.applyAsDouble(1), height))));
        List<Vec3> positions = new ArrayList<>();
        List<Triangle> triangles = new ArrayList<>();
        Map<Integer, Anchor> anchors = new HashMap<>();
        for (int row = 0; row <= rows; row++) {
            for (int k = 0; k < sectors; k++) {
                double t = (k + 0.5 * (row % 2)) / sectors;
                if (row % rows == 0) {
                    anchors.put(positions.size(), new Anchor(row / rows, t));
                }
                double r = radius.applyAsDouble((double) row / rows);
                positions.add(
                        new Vec3(r * Math.cos(2 * Math.PI * t), r * Math.sin(2 * Math.PI * t), height * row / rows));
                if (row < rows) {
                    int here = row * sectors + k;
                    int next = row * sectors + (k + 1) % sectors;
                    triangles.add(new Triangle(here, next, (row % 2 == 0 ? here : next) + sectors));
                    triangles.add(new Triangle(row % 2 == 0 ? next : here, next + sectors, here + sectors));
                }
            }
        }
        return new Specimen(network, new BaseMesh(positions, triangles, anchors, List.of()));
    }

    /** A prism's films, which meet in a central polygon parallel to its ends, or for three sides in a central line. */
    static Specimen prism(List<Vec3> corners) {
        int sides = corners.size() / 2;
        Vec3 centre = mean(corners);
        List<Vec3> positions = new ArrayList<>(corners);
        List<Triangle> triangles = new ArrayList<>();
        int first = corners.size();
        for (int k = 0; k < sides; k++) {
            int next = (k + 1) % sides;
            if (sides == 3) {
                triangles.addAll(List.of(
                        new Triangle(k, next, first),
                        new Triangle(k + 3, next + 3, first + 1),
                        new Triangle(k, k + 3, first),
                        new Triangle(k + 3, first + 1, first)));
            } else {
                positions.add(centre.towards(corners.get(k).towards(corners.get(k + sides), 0.5), 0.3));
                triangles.add(new Triangle(k, k + sides, first + k));
                triangles.add(new Triangle(first + k, first + next, first + sides));
                for (int end : new int[] {0, sides}) {
                    triangles.add(new Triangle(end + k, end + next, first + k));
                    triangles.add(new Triangle(end + next, first + next, first + k));
                }
            }
        }
        positions.addAll(
                sides == 3
                        ? List.of(
                                centre.towards(mean(corners.subList(0, 3)), 0.3),
                                centre.towards(mean(corners.subList(3, 6)), 0.3))
                        : List.of(centre));
        Network network = Network.of(corners, Network.prism(sides), Map.of());
        return new Specimen(network, new BaseMesh(positions, triangles, cornerAnchors(network), List.of()));
    }

    static Specimen frame(Frame frame) {
        return frame.kind() == Frame.Kind.TETRAHEDRON
                ? cone(Network.of(frame), mean(frame.corners()))
                : prism(frame.corners());
    }

    /** A tetrahedral frame whose films hold a bubble at their centre. */
    static Specimen bubbleInTetrahedron(List<Vec3> corners, double volume) {
        Network network = Network.of(corners, Network.links(Frame.Kind.TETRAHEDRON), Map.of());
        Vec3 centre = mean(corners);
        List<Vec3> positions = new ArrayList<>(corners);
        corners.forEach(corner -> positions.add(centre.towards(corner, 0.4)));
        List<Triangle> triangles = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            triangles.add(new Triangle(4 + k, 4 + (k + 1) % 4, 4 + (k + 2) % 4));
        }
        for (Edge edge : network.edges()) {
            triangles.add(new Triangle(edge.from(), edge.to(), 4 + edge.to()));
            triangles.add(new Triangle(edge.from(), 4 + edge.to(), 4 + edge.from()));
        }
        BaseMesh.Bubble bubble = bubble(volume, positions, triangles, k -> k < 4, centre);
        return new Specimen(network, new BaseMesh(positions, triangles, cornerAnchors(network), List.of(bubble)));
    }

    /** Two bubbles on no wire: a hexagonal wall between two cones. */
    static Specimen doubleBubble(double upper, double lower) {
        List<Vec3> positions = new ArrayList<>(List.of(Vec3.Z, Vec3.ZERO, Vec3.Z.times(-1)));
        List<Triangle> triangles = new ArrayList<>();
        for (int k = 0; k < 6; k++) {
            positions.add(new Vec3(Math.cos(k * Math.PI / 3), Math.sin(k * Math.PI / 3), 0).times(0.7));
            for (int apex = 0; apex < 3; apex++) {
                triangles.add(new Triangle(apex, 3 + k, 3 + (k + 1) % 6));
            }
        }
        List<BaseMesh.Bubble> bubbles = List.of(
                bubble(upper, positions, triangles, k -> k % 3 < 2, Vec3.Z.times(0.3)),
                bubble(lower, positions, triangles, k -> k % 3 > 0, Vec3.Z.times(-0.3)));
        return new Specimen(new Network(List.of(), List.of()), new BaseMesh(positions, triangles, Map.of(), bubbles));
    }

    /** A convex bubble round a point, with some of the triangles as its walls. */
    static BaseMesh.Bubble bubble(
            double volume, List<Vec3> positions, List<Triangle> triangles, IntPredicate isWall, Vec3 inside) {
        List<Integer> sides = new ArrayList<>();
        for (Triangle triangle : triangles) {
            Vec3 a = positions.get(triangle.a());
            Vec3 normal = positions
                    .get(triangle.b())
                    .minus(a)
                    .cross(positions.get(triangle.c()).minus(a));
            sides.add(isWall.test(sides.size()) ? (int) Math.signum(normal.dot(a.minus(inside))) : 0);
        }
        return new BaseMesh.Bubble(volume, sides);
    }

    private static Map<Integer, Anchor> cornerAnchors(Network network) {
        Map<Integer, Anchor> anchors = new HashMap<>();
        for (int k = 0; k < network.edges().size(); k++) {
            anchors.put(network.edges().get(k).from(), new Anchor(k, 0));
            anchors.put(network.edges().get(k).to(), new Anchor(k, 1));
        }
        return anchors;
    }

    private static Vec3 mean(List<Vec3> points) {
        return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
    }
}
