package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.Force;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.mesh.WireContact.Segment;
import java.util.ArrayList;
import java.util.List;

/** The pull of a film on its wire: minus the derivative of its area, at fixed volumes, as the wire moves. */
final class WireForces {
    /** A closed loop is one edge, on which the forces would cancel. So it is cut into stretches. */
    private static final int STRETCHES = 6;

    private WireForces() {}

    /** Extrapolated from two levels. If both are the same, they are that level's own. */
    static List<Force> of(Level coarse, Level fine) {
        WireContact wire = fine.mesh().connectivity.wire;
        double remainder = Extrapolation.remainder(coarse, fine);
        double[][] before = onStretches(coarse);
        double[][] after = onStretches(fine);
        List<Force> forces = new ArrayList<>();
        for (int edge = 0; edge < after.length; edge++) {
            int count = after[edge].length / 3;
            for (int k = 0; k < count; k++) {
                Vec3 force = Vectors.get(after[edge], k).towards(Vectors.get(before[edge], k), -remainder);
                Vec3 middle = wire.network().edges().get(edge).at((k + 0.5) / count);
                forces.add(new Force(middle, force.times(wire.units().length())));
            }
        }
        return balanced(forces);
    }

    /** The mesh's slight {@link Shear} keeps the forces from cancelling, so each gives up its share of their sum. */
    private static List<Force> balanced(List<Force> forces) {
        Vec3 sum = forces.stream().map(Force::vector).reduce(Vec3.ZERO, Vec3::plus);
        double all =
                forces.stream().mapToDouble(force -> force.vector().length()).sum();
        return all > 0
                ? forces.stream()
                        .map(force -> new Force(
                                force.at(), force.vector().plus(-force.vector().length() / all, sum)))
                        .toList()
                : forces;
    }

    private static double[][] onStretches(Level level) {
        WireContact wire = level.mesh().connectivity.wire;
        double[][] stretches = wire.network().edges().stream()
                .map(edge -> new double[3 * (edge.from() == edge.to() ? STRETCHES : 1)])
                .toArray(double[][]::new);
        double[] pulls = onSegments(level);
        for (int index = 0; index < wire.segments().size(); index++) {
            Segment segment = wire.segments().get(index);
            double[] forces = stretches[segment.edge()];
            int count = forces.length / 3;
            double start = count * segment.start();
            double end = count * segment.end();
            for (int k = (int) start; k < end; k++) {
                double share = (Math.min(end, k + 1) - Math.max(start, k)) / (end - start);
                Vectors.add(forces, k % count, share, pulls, index);
            }
        }
        return stretches;
    }

    /** Each segment takes the tension of the triangles along it, and an equal share of what is left at its ends. */
    private static double[] onSegments(Level level) {
        AreaGradient mesh = level.mesh();
        Connectivity connectivity = mesh.connectivity;
        List<Segment> segments = connectivity.wire.segments();
        double[] pulls = new double[3 * segments.size()];
        double[] left = mesh.volumes.withPressure(mesh.force, level.pressures()).clone();
        int[] claims = new int[connectivity.vertexCount];
        List<List<Vec3>> tensions = tensions(mesh);
        for (int k = 0; k < segments.size(); k++) {
            for (Vec3 tension : tensions.get(k)) {
                Vectors.set(pulls, k, Vectors.get(pulls, k).plus(tension));
            }
            for (int end : new int[] {segments.get(k).from(), segments.get(k).to()}) {
                Vectors.add(left, end, -0.5, pulls, k);
                claims[end]++;
            }
        }
        for (int k = 0; k < segments.size(); k++) {
            for (int end : new int[] {segments.get(k).from(), segments.get(k).to()}) {
                Vectors.add(pulls, k, 1.0 / claims[end], left, end);
            }
        }
        return pulls;
    }

    /** For each segment of the wire, the pull of each triangle along it: into that triangle, and as long as the segment. */
    static List<List<Vec3>> tensions(AreaGradient mesh) {
        Connectivity connectivity = mesh.connectivity;
        List<List<Vec3>> tensions = new ArrayList<>();
        connectivity.wire.segments().forEach(segment -> tensions.add(new ArrayList<>(2)));
        for (Connectivity.WireSide onWire : connectivity.wireSides) {
            int side = onWire.side();
            Vec3 along = Vectors.get(mesh.xyz, connectivity.corners[Edges.next(side)])
                    .minus(Vectors.get(mesh.xyz, connectivity.corners[side]));
            Vec3 normal = Vectors.get(mesh.normals, side / 3).times(1 / mesh.lengths[side / 3]);
            tensions.get(onWire.segment()).add(normal.cross(along));
        }
        return tensions;
    }
}
