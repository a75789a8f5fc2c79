package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.Adjacency;
import java.util.stream.IntStream;

/**
 * In how many directions each vertex can change the film's shape: none on the wire, one on a sheet, two on a line where
 * sheets meet, and three where lines do.
 */
final class Freedom {
    static final int WIRE = 0;
    static final int SHEET = 1;
    static final int LINE = 2;
    static final int POINT = 3;

    final byte[] degrees;

    /** The number of the first direction of each vertex, and then the number of all. */
    final int[] starts;

    /** The two neighbours along its line of each vertex that is on one. */
    final int[] alongLine;

    /** For each corner at a vertex of a sheet, 1 or -1, so that the triangles round that vertex face the same way. */
    final byte[] signs;

    Freedom(Adjacency edges, WireContact wire) {
        int vertexCount = edges.vertexCount();
        alongLine = new int[2 * vertexCount];
        int[] lines = new int[vertexCount];
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            if (!edges.hasTwoTriangles(edge)) {
                int low = edges.low(edge);
                int high = edges.high(edge);
                alongLine[2 * low + lines[low]++ % 2] = high;
                alongLine[2 * high + lines[high]++ % 2] = low;
            }
        }
        degrees = new byte[vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            degrees[vertex] = (byte) (lines[vertex] == 0 ? SHEET : lines[vertex] == 2 ? LINE : POINT);
        }
        wire.anchors().keySet().forEach(vertex -> degrees[vertex] = WIRE);
        signs = new byte[edges.halfEdges()];
        boolean[] oriented = new boolean[vertexCount];
        for (int corner = 0; corner < edges.halfEdges(); corner++) {
            int vertex = edges.from(corner);
            if (signs[corner] == 0 && degrees[vertex] == SHEET) {
                orientFan(corner, edges);
                // A second fan means that two sheets touch at this vertex.
                degrees[vertex] = (byte) (oriented[vertex] ? POINT : SHEET);
                oriented[vertex] = true;
            }
        }
        starts = new int[vertexCount + 1];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            starts[vertex + 1] = starts[vertex] + degrees[vertex];
        }
    }

    boolean hasPoints() {
        return IntStream.range(0, degrees.length).anyMatch(vertex -> degrees[vertex] == POINT);
    }

    /** Walks round a vertex, because a sheet may be one-sided and so have no orientation as a whole. */
    private void orientFan(int first, Adjacency edges) {
        int corner = first;
        int exit = first;
        while (signs[corner] == 0) {
            signs[corner] = (byte) (exit == corner ? 1 : -1);
            int entry = edges.mate(exit);
            boolean reversed = edges.from(entry) == edges.from(first);
            corner = reversed ? entry : Adjacency.next(entry);
            exit = reversed ? Adjacency.previous(entry) : corner;
        }
    }
}
