package dev.soapfilm.solve.mesh;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.numerics.Products;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Evens out a mesh by moving the vertices of its sheets along the film towards the mean of their neighbours, where that
 * does their worst triangle no harm. See L. A. Freitag, "On combining Laplacian and optimization-based mesh smoothing
 * techniques", Trends in Unstructured Mesh Generation, ASME, 1997.
 */
final class Smoothing {
    private static final int SWEEPS = 10;

    private static final int RINGS = 2;

    /** A move may make the worst triangle worse, as long as its shape stays better than this. */
    private static final double GOOD = 0.5;

    private final Connectivity connectivity;
    private final double[] xyz;

    /** The corners at each vertex, as linked lists that end in -1. */
    private final int[] firstCorner, nextCorner;

    private Smoothing(Connectivity connectivity, double[] xyz) {
        this.connectivity = connectivity;
        this.xyz = xyz;
        firstCorner = new int[connectivity.vertexCount];
        nextCorner = new int[connectivity.corners.length];
        Arrays.fill(firstCorner, -1);
        for (int corner = 0; corner < nextCorner.length; corner++) {
            nextCorner[corner] = firstCorner[connectivity.corners[corner]];
            firstCorner[connectivity.corners[corner]] = corner;
        }
    }

    static AreaGradient of(AreaGradient mesh) {
        BitSet all = new BitSet();
        all.set(0, mesh.connectivity.vertexCount);
        return of(mesh, all);
    }

    /** Smooths only near the triangles that keep less than a share of the area which they had earlier. */
    static AreaGradient whereSqueezed(AreaGradient mesh, AreaGradient earlier, double share) {
        int[] corners = mesh.connectivity.corners;
        BitSet near = new BitSet();
        for (int corner = 0; corner < corners.length; corner++) {
            if (mesh.shareOf(earlier, corner / 3) < share) {
                near.set(corners[corner]);
            }
        }
        Adjacency edges = mesh.connectivity.edges;
        for (int ring = 0; ring < RINGS; ring++) {
            BitSet inner = (BitSet) near.clone();
            for (int edge = 0; edge < edges.edgeCount(); edge++) {
                if (inner.get(edges.low(edge)) || inner.get(edges.high(edge))) {
                    near.set(edges.low(edge));
                    near.set(edges.high(edge));
                }
            }
        }
        return of(mesh, near);
    }

    private static AreaGradient of(AreaGradient start, BitSet vertices) {
        Smoothing smoothing = new Smoothing(start.connectivity, start.xyz.clone());
        int[] free = vertices.stream()
                .filter(vertex -> start.connectivity.freedom.degrees[vertex] == Freedom.SHEET)
                .toArray();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            // All move at once, which keeps a mesh's symmetry, and so each goes only half of its way.
            double[] moves = new double[start.xyz.length];
            for (int vertex : free) {
                Vectors.set(moves, vertex, smoothing.move(vertex));
            }
            Products.addMultiple(smoothing.xyz, 0.5, moves);
        }
        return new AreaGradient(start.connectivity, smoothing.xyz);
    }

    private Vec3 move(int vertex) {
        Vec3 here = Vectors.get(xyz, vertex);
        Vec3 normal = Vec3.ZERO;
        Vec3 sum = Vec3.ZERO;
        int count = 0;
        for (int corner = firstCorner[vertex]; corner >= 0; corner = nextCorner[corner]) {
            Vec3 next = at(Adjacency.next(corner)).minus(here);
            Vec3 previous = at(Adjacency.previous(corner)).minus(here);
            normal = normal.plus(connectivity.freedom.signs[corner], next.cross(previous));
            sum = sum.plus(next).plus(previous);
            count += 2;
        }
        normal = normal.unit();
        Vec3 move = sum.plus(-sum.dot(normal), normal).times(1.0 / count);
        double least = Math.min(GOOD, worstShape(vertex, here, normal));
        for (double share = 1; share > 0.1; share /= 2) {
            if (worstShape(vertex, here.plus(share, move), normal) > least) {
                return move.times(share);
            }
        }
        return Vec3.ZERO;
    }

    /** Of the triangles round a vertex at some place: 1 if all are equilateral, and negative if one is turned over. */
    private double worstShape(int vertex, Vec3 place, Vec3 normal) {
        double worst = 1;
        for (int corner = firstCorner[vertex]; corner >= 0; corner = nextCorner[corner]) {
            Vec3 next = at(Adjacency.next(corner)).minus(place);
            Vec3 previous = at(Adjacency.previous(corner)).minus(place);
            double squares = next.dot(next) + previous.dot(previous) - next.dot(previous);
            double area =
                    connectivity.freedom.signs[corner] * next.cross(previous).dot(normal);
            worst = Math.min(worst, Math.sqrt(3) * area / squares);
        }
        return worst;
    }

    private Vec3 at(int corner) {
        return Vectors.get(xyz, connectivity.corners[corner]);
    }
}
