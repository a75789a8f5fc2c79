package dev.soapfilm.solve.mesh;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Products;
import java.util.BitSet;

/** Evens out a mesh by moving the vertices of its sheets along the film, towards the mean of their neighbours. */
final class Smoothing {
    private static final int SWEEPS = 6;

    private static final int RINGS = 2;

    private Smoothing() {}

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
        Edges edges = mesh.connectivity.edges;
        for (int ring = 0; ring < RINGS; ring++) {
            BitSet inner = (BitSet) near.clone();
            for (int edge = 0; edge < edges.count; edge++) {
                if (inner.get(edges.low[edge]) || inner.get(edges.high[edge])) {
                    near.set(edges.low[edge]);
                    near.set(edges.high[edge]);
                }
            }
        }
        return of(mesh, near);
    }

    private static AreaGradient of(AreaGradient start, BitSet vertices) {
        AreaGradient mesh = start;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            mesh = sweep(mesh, vertices);
        }
        return mesh;
    }

    private static AreaGradient sweep(AreaGradient mesh, BitSet vertices) {
        Connectivity connectivity = mesh.connectivity;
        double[] sums = new double[mesh.xyz.length];
        int[] counts = new int[connectivity.vertexCount];
        for (int corner = 0; corner < connectivity.corners.length; corner++) {
            int vertex = connectivity.corners[corner];
            Vectors.add(sums, vertex, 1, mesh.xyz, connectivity.corners[Edges.next(corner)]);
            Vectors.add(sums, vertex, 1, mesh.xyz, connectivity.corners[Edges.previous(corner)]);
            counts[vertex] += 2;
        }
        double[] moves = new double[sums.length];
        for (int vertex = 0; vertex < counts.length; vertex++) {
            if (vertices.get(vertex) && connectivity.freedom.degrees[vertex] == Freedom.SHEET) {
                Vectors.add(moves, vertex, 0.7 / counts[vertex], sums, vertex);
                Vectors.add(moves, vertex, -0.7, mesh.xyz, vertex);
            }
        }
        Directions directions = new Directions(mesh);
        Products.addMultiple(moves, -1, directions.field(directions.components(moves)));
        AreaGradient moved = new AreaGradient(connectivity, Vectors.plus(mesh.xyz, 1, moves));
        // Beside a concave wire the mean may lie outside the film, so the corners of a sliver that got worse stay.
        for (int triangle = 0; triangle < connectivity.triangleCount; triangle++) {
            boolean turned = Vectors.dot(moved.normals, triangle, mesh.normals, triangle) <= 0;
            if (turned || moved.aspect(triangle) > Math.max(4, mesh.aspect(triangle))) {
                for (int k = 0; k < 3; k++) {
                    Vectors.set(moves, connectivity.corners[3 * triangle + k], Vec3.ZERO);
                }
            }
        }
        return new AreaGradient(connectivity, Vectors.plus(mesh.xyz, 1, moves));
    }
}
