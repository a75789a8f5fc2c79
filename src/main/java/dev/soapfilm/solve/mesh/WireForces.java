package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.Force;
import dev.soapfilm.film.WireStretch;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;

/** The pull of a film on its wire: minus the derivative of its area, at fixed volumes, as the wire moves. */
public final class WireForces {
    /** A closed loop is one edge, on which the forces would cancel. So it is cut into stretches. */
    private static final int STRETCHES = 6;

    private final Network network;
    private final double[][] sums;

    public WireForces(Network network) {
        this.network = network;
        sums = network.edges().stream()
                .map(edge -> new double[3 * (edge.from() == edge.to() ? STRETCHES : 1)])
                .toArray(double[][]::new);
    }

    /** Spreads a force evenly over a stretch of wire. */
    public void add(WireStretch stretch, Vec3 force) {
        double[] own = sums[stretch.edge()];
        int count = own.length / 3;
        double start = count * Math.min(stretch.start(), stretch.end());
        double end = count * Math.max(stretch.start(), stretch.end());
        for (int k = (int) start; k < end; k++) {
            double share = (Math.min(end, k + 1) - Math.max(start, k)) / (end - start);
            Vectors.set(own, k % count, Vectors.get(own, k % count).plus(share, force));
        }
    }

    public List<Force> toList() {
        List<Force> forces = new ArrayList<>();
        for (int edge = 0; edge < sums.length; edge++) {
            int count = sums[edge].length / 3;
            for (int k = 0; k < count; k++) {
                forces.add(new Force(network.edges().get(edge).at((k + 0.5) / count), Vectors.get(sums[edge], k)));
            }
        }
        return forces;
    }

    /** Extrapolated from two levels. If both are the same, they are that level's own. */
    static List<Force> of(Level coarse, Level fine) {
        WireForces forces = new WireForces(fine.mesh().connectivity.wire.network());
        double remainder = Extrapolation.remainder(coarse, fine);
        forces.add(fine, 1 + remainder);
        forces.add(coarse, -remainder);
        return balanced(forces.toList());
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

    /** Each segment takes the tension of the triangles along it, and an equal share of what is left at its ends. */
    private void add(Level level, double weight) {
        AreaGradient mesh = level.mesh();
        Connectivity connectivity = mesh.connectivity;
        List<WireStretch> segments = connectivity.wire.segments();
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
            add(
                    segments.get(k),
                    Vectors.get(pulls, k)
                            .times(weight * connectivity.wire.units().length()));
        }
    }

    /** For each segment of the wire, the pull of each triangle along it: into that triangle, and as long as the segment. */
    static List<List<Vec3>> tensions(AreaGradient mesh) {
        Connectivity connectivity = mesh.connectivity;
        List<List<Vec3>> tensions = new ArrayList<>();
        connectivity.wire.segments().forEach(segment -> tensions.add(new ArrayList<>(2)));
        for (Connectivity.WireSide onWire : connectivity.wireSides) {
            int side = onWire.side();
            Vec3 along = Vectors.get(mesh.xyz, connectivity.corners[Adjacency.next(side)])
                    .minus(Vectors.get(mesh.xyz, connectivity.corners[side]));
            Vec3 normal = Vectors.get(mesh.normals, side / 3).times(1 / mesh.lengths[side / 3]);
            tensions.get(onWire.segment()).add(normal.cross(along));
        }
        return tensions;
    }
}
