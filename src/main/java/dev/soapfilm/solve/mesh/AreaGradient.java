package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.wire.Network;
import java.util.Objects;

/**
 * A mesh at some positions, with its area and the force of its tension. Nobody changes its arrays.
 *
 * <p>A triangle's area has a kink where it vanishes. So in the energy that is minimised, a triangle that is crushed to a
 * small share of its size counts by a parabola instead.
 */
final class AreaGradient {
    private static final double CRUSHED = 1e-5;

    final Connectivity connectivity;
    final double[] xyz;
    final double area;
    final double energy;

    /** Minus the energy's gradient. */
    final double[] force;

    /** Each triangle's normal, as long as twice its area. */
    final double[] normals;

    /** The lengths of those normals, or for a crushed triangle the length at which it became so. */
    final double[] lengths;

    final ConeVolumes volumes;

    AreaGradient(Connectivity connectivity, double[] xyz) {
        this.connectivity = connectivity;
        this.xyz = xyz;
        force = new double[xyz.length];
        normals = new double[3 * connectivity.triangleCount];
        lengths = new double[connectivity.triangleCount];
        double sum = 0;
        double excess = 0;
        for (int triangle = 0; triangle < lengths.length; triangle++) {
            double length = add(triangle);
            sum += length;
            if (length < lengths[triangle]) {
                excess += (lengths[triangle] - length) * (lengths[triangle] - length) / (2 * lengths[triangle]);
            }
        }
        area = sum / 2;
        energy = (sum + excess) / 2;
        volumes = new ConeVolumes(connectivity, xyz, normals);
    }

    /** A base mesh in its own units, with its anchored vertices put on the wire. */
    static AreaGradient of(Network network, BaseMesh base) {
        Units units = Units.of(base.positions());
        double[] xyz =
                Vectors.of(base.positions().stream().map(units::fromWorld).toList());
        Connectivity connectivity = new Connectivity(network, base, units, xyz);
        return new AreaGradient(connectivity, connectivity.wire.snap(xyz, 0));
    }

    /** Adds one triangle's force, and returns twice its area. */
    private double add(int triangle) {
        int[] corners = connectivity.corners;
        int a = 3 * corners[3 * triangle], b = 3 * corners[3 * triangle + 1], c = 3 * corners[3 * triangle + 2];
        double ux = xyz[b] - xyz[a], uy = xyz[b + 1] - xyz[a + 1], uz = xyz[b + 2] - xyz[a + 2];
        double vx = xyz[c] - xyz[a], vy = xyz[c + 1] - xyz[a + 1], vz = xyz[c + 2] - xyz[a + 2];
        double nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
        double length = Math.sqrt(nx * nx + ny * ny + nz * nz);
        double least = CRUSHED * connectivity.sizes[triangle];
        double divisor = length > least ? length : least;
        normals[3 * triangle] = nx;
        normals[3 * triangle + 1] = ny;
        normals[3 * triangle + 2] = nz;
        lengths[triangle] = divisor;
        double half = 0.5 / divisor;
        double bx = half * (ny * vz - nz * vy), by = half * (nz * vx - nx * vz), bz = half * (nx * vy - ny * vx);
        double cx = half * (uy * nz - uz * ny), cy = half * (uz * nx - ux * nz), cz = half * (ux * ny - uy * nx);
        force[a] -= bx + cx;
        force[a + 1] -= by + cy;
        force[a + 2] -= bz + cz;
        force[b] += bx;
        force[b + 1] += by;
        force[b + 2] += bz;
        force[c] += cx;
        force[c + 1] += cy;
        force[c + 2] += cz;
        return length;
    }

    boolean isCrushed(int triangle) {
        return lengths[triangle] <= CRUSHED * connectivity.sizes[triangle];
    }

    /** Writes, for each side of a triangle, half the cotangent of the angle across from it. */
    void weights(int triangle, double[] weights) {
        int[] corners = connectivity.corners;
        int a = corners[3 * triangle], b = corners[3 * triangle + 1], c = corners[3 * triangle + 2];
        double ab = Vectors.squaredDistance(xyz, a, b);
        double bc = Vectors.squaredDistance(xyz, b, c);
        double ca = Vectors.squaredDistance(xyz, c, a);
        double scale = 0.25 / lengths[triangle];
        weights[0] = scale * (bc + ca - ab);
        weights[1] = scale * (ca + ab - bc);
        weights[2] = scale * (ab + bc - ca);
    }

    /** The sum of a triangle's cotangents: √3 if it is equilateral, and about its length over its width if a sliver. */
    double aspect(int triangle) {
        double[] weights = new double[3];
        weights(triangle, weights);
        return 2 * (weights[0] + weights[1] + weights[2]);
    }

    int longestSide(int triangle) {
        Adjacency edges = connectivity.edges;
        int longest = 3 * triangle;
        for (int side = longest + 1; side < 3 * triangle + 3; side++) {
            longest = length(edges.edge(side)) > length(edges.edge(longest)) ? side : longest;
        }
        return longest;
    }

    double length(int edge) {
        return Vectors.distance(xyz, connectivity.edges.low(edge), connectivity.edges.high(edge));
    }

    /** The cosine of the angle by which the film turns at a side that has a mate. */
    double cosineAcross(int side) {
        int mate = connectivity.mates[side];
        double facing = connectivity.corners[side] == connectivity.corners[mate] ? -1 : 1;
        return facing * Vectors.dot(normals, side / 3, normals, mate / 3) / (lengths[side / 3] * lengths[mate / 3]);
    }

    /** The share of its earlier area that a triangle keeps, seen along its earlier normal. */
    double shareOf(AreaGradient earlier, int triangle) {
        double square = earlier.lengths[triangle] * earlier.lengths[triangle];
        return earlier.isCrushed(triangle) ? 1 : Vectors.dot(normals, triangle, earlier.normals, triangle) / square;
    }

    double leastShareOf(AreaGradient earlier) {
        double least = 1;
        for (int triangle = 0; triangle < lengths.length; triangle++) {
            double share = shareOf(earlier, triangle);
            least = share < least ? share : least;
        }
        return least;
    }

    /** Whether some triangle has far less than its share of the one that it was cut from. */
    boolean squeezesPartOf(AreaGradient coarse) {
        int[] parents = Objects.requireNonNull(connectivity.subdivision).triangleParents();
        for (int triangle = 0; triangle < lengths.length; triangle++) {
            int parent = parents[triangle];
            double due = coarse.lengths[parent] * coarse.lengths[parent] * connectivity.sizes[triangle];
            if (Vectors.dot(normals, triangle, coarse.normals, parent) * coarse.connectivity.sizes[parent]
                    < 0.4 * due) {
                return true;
            }
        }
        return false;
    }

    /** Whether some triangle's normal differs from its earlier one by more than this share of its length. */
    boolean differsFrom(AreaGradient earlier, double share) {
        for (int triangle = 0; triangle < lengths.length; triangle++) {
            double x = normals[3 * triangle] - earlier.normals[3 * triangle];
            double y = normals[3 * triangle + 1] - earlier.normals[3 * triangle + 1];
            double z = normals[3 * triangle + 2] - earlier.normals[3 * triangle + 2];
            double limit = share * earlier.lengths[triangle];
            if (x * x + y * y + z * z > limit * limit) {
                return true;
            }
        }
        return false;
    }
}
