package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * The directions in which nodes change the film's shape: normal to a sheet, across a line, any at a junction, and
 * along the wire where a line ends on it. Moves in the other directions are left to {@link Remeshing}.
 */
final class Freedoms {
    /** The resistance to moves within a face's plane, as a share of that to moves across it. */
    private static final double SLACK = 0.01;

    /** The slack beside a crease, where the normal means little. */
    private static final double CREASE_SLACK = 0.3;

    /** A line that meets the wire at a tangent has hardly any stiffness along it. */
    private static final double FRICTION = 0.3;

    private final Chain chain;
    private final List<Vec3> directions = new ArrayList<>();

    /** Where each node's directions start. */
    private final int[] first;

    private final boolean[] creased;

    Freedoms(Chain chain) {
        this.chain = chain;
        first = new int[chain.nodes.size() + 1];
        creased = new boolean[chain.nodes.size()];
        for (Node node : chain.nodes) {
            addDirections(node);
            first[node.index + 1] = directions.size();
        }
    }

    private void addDirections(Node node) {
        switch (node.kind()) {
            case SHEET -> {
                Vec3 normal = node.link().normal();
                creased[node.index] = !(normal.length() > 1.6 * node.areaAt(node.position));
                if (creased[node.index]) {
                    directions.addAll(List.of(Vec3.X, Vec3.Y, Vec3.Z));
                } else {
                    directions.add(normal.unit());
                }
            }
            case TRIPLE_LINE -> {
                List<Node> ends = node.link().alongLines();
                Vec3 along = ends.get(1).position.minus(ends.get(0).position).unit();
                Vec3 across = along.perpendicular();
                directions.addAll(List.of(across, along.cross(across)));
            }
            case TETRAHEDRAL_POINT, IRREGULAR -> {
                creased[node.index] = node.kind() == Kind.IRREGULAR;
                directions.addAll(List.of(Vec3.X, Vec3.Y, Vec3.Z));
            }
            case SLIDING -> directions.add(Sliding.direction(node));
            default -> {}
        }
    }

    /** The components of a vector at each node. */
    double[] project(Vec3[] vectors) {
        double[] components = new double[directions.size()];
        for (int node = 0; node < vectors.length; node++) {
            for (int k = first[node]; k < first[node + 1]; k++) {
                components[k] = directions.get(k).dot(vectors[node]);
            }
        }
        return components;
    }

    Vec3[] expand(double[] components) {
        Vec3[] vectors = new Vec3[creased.length];
        for (int node = 0; node < vectors.length; node++) {
            Vec3 sum = Vec3.ZERO;
            for (int k = first[node]; k < first[node + 1]; k++) {
                sum = sum.plus(components[k], directions.get(k));
            }
            vectors[node] = sum;
        }
        return vectors;
    }

    /**
     * The part of the area's Hessian that tilts the faces, which is never negative, plus some damping at each node. It
     * is the matrix of U. Pinkall and K. Polthier, "Computing discrete minimal surfaces and their conjugates",
     * Experimental Mathematics 2, 1993, less most of its resistance to the sliding that junctions need.
     */
    SparseSystem stiffness(double damping) {
        SparseSystem system = new SparseSystem(directions.size());
        for (Face face : chain.faces) {
            addFace(system, face);
        }
        for (Node node : chain.nodes) {
            for (int k = first[node.index]; k < first[node.index + 1]; k++) {
                system.add(k, k, damping + (node.isOnWire() ? FRICTION : 0));
            }
        }
        return system;
    }

    private void addFace(SparseSystem system, Face face) {
        Vec3[] sides = {
            face.c.position.minus(face.b.position),
            face.a.position.minus(face.c.position),
            face.b.position.minus(face.a.position)
        };
        Vec3 normal = sides[0].cross(sides[1]);
        double longest = Math.max(sides[0].dot(sides[0]), sides[1].dot(sides[1]));
        double weight = 0.5 / Math.max(normal.length(), 1e-3 * longest + Double.MIN_NORMAL);
        normal = normal.unit();
        double slack = creased[face.a.index] || creased[face.b.index] || creased[face.c.index] ? CREASE_SLACK : SLACK;
        for (int i = 0; i < 3; i++) {
            int one = face.corner(i).index;
            for (int j = i; j < 3; j++) {
                int other = face.corner(j).index;
                double entry = weight * sides[i].dot(sides[j]);
                for (int row = first[one]; row < first[one + 1]; row++) {
                    Vec3 u = directions.get(row);
                    for (int column = i == j ? row : first[other]; column < first[other + 1]; column++) {
                        Vec3 v = directions.get(column);
                        system.add(row, column, entry * (u.dot(normal) * v.dot(normal) + slack * u.dot(v)));
                    }
                }
            }
        }
    }
}
