package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.mesh.Sheets;
import dev.soapfilm.mesh.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds where a mesh has lost the shape of its base: soap would rearrange itself there, and refinement cannot. */
final class Degeneracy {
    /** A mesh that is still moving has collapsed where a length is down to this share of what it was. */
    static final double SHRINKING = 0.01;

    /** No film comes to rest with a length that is down to this share. */
    static final double GONE = 3e-4;

    /** A neck is given up sooner, because a thread of triangles soon tangles. */
    private static final double NECK = 0.02;

    private final double share;
    private final AreaGradient start;
    private final AreaGradient mesh;
    private final Connectivity connectivity;
    private final Adjacency edges;

    private Degeneracy(AreaGradient start, AreaGradient mesh, double share) {
        this.share = share;
        this.start = start;
        this.mesh = mesh;
        connectivity = mesh.connectivity;
        edges = connectivity.edges;
    }

    /** What has collapsed between two positions of one mesh, if anything, to a share of its length. */
    static Optional<Ending> find(AreaGradient start, AreaGradient mesh, double share) {
        if (!Double.isFinite(mesh.area)) {
            return Optional.of(Ending.RESTLESS);
        }
        if (mesh.leastShareOf(start) > 10 * SHRINKING) {
            return Optional.empty();
        }
        Degeneracy collapse = new Degeneracy(start, mesh, share);
        if (collapse.losesSheet()) {
            return Optional.of(Ending.SHEET_COLLAPSES);
        } else if (collapse.losesLine()) {
            return Optional.of(Ending.LINE_COLLAPSES);
        }
        return !collapse.isDisc() && collapse.closesNeck() ? Optional.of(Ending.NECK_CLOSES) : Optional.empty();
    }

    private boolean losesSheet() {
        Sheets sheets = connectivity.sheets();
        double[] margins = new double[sheets.count()];
        for (int triangle = 0; triangle < connectivity.triangleCount; triangle++) {
            margins[sheets.sheetOf(triangle)] += mesh.lengths[triangle] - share / 4 * start.lengths[triangle];
        }
        return DoubleStream.of(margins).anyMatch(margin -> margin < 0);
    }

    private boolean losesLine() {
        return connectivity.sheets().tripleLines().stream()
                .anyMatch(line -> length(line, mesh) < share * length(line, start));
    }

    private static double length(List<Integer> line, AreaGradient mesh) {
        return IntStream.range(1, line.size())
                .mapToDouble(k -> Vectors.distance(mesh.xyz, line.get(k - 1), line.get(k)))
                .sum();
    }

    /** A neck has closed if the edges that have shrunk, with those of triangles that have, form a ring that they do not fill. */
    private boolean closesNeck() {
        double neck = Math.max(NECK, 5 * share);
        byte[] degrees = connectivity.freedom.degrees;
        boolean[] shrunk = new boolean[edges.edgeCount()];
        DisjointSets clusters = new DisjointSets(connectivity.vertexCount);
        for (int side = 0; side < edges.halfEdges(); side++) {
            int edge = edges.edge(side);
            boolean inSheet = degrees[edges.low(edge)] == Freedom.SHEET && degrees[edges.high(edge)] == Freedom.SHEET;
            shrunk[edge] |= inSheet
                    && (mesh.lengths[side / 3] < neck / 2 * start.lengths[side / 3]
                            || mesh.length(edge) < neck * start.length(edge));
            if (shrunk[edge]) {
                clusters.join(edges.low(edge), edges.high(edge));
            }
        }
        // Each cluster's Euler characteristic, less one, is negative if it has a hole.
        double[] characteristics = new double[connectivity.vertexCount];
        for (int vertex = 0; vertex < characteristics.length; vertex++) {
            characteristics[clusters.representative(vertex)] += clusters.representative(vertex) == vertex ? 0 : 1;
        }
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            characteristics[clusters.representative(edges.low(edge))] -= shrunk[edge] ? 1 : 0;
        }
        for (int side = 0; side < edges.halfEdges(); side += 3) {
            if (shrunk[edges.edge(side)] && shrunk[edges.edge(side + 1)] && shrunk[edges.edge(side + 2)]) {
                characteristics[clusters.representative(connectivity.corners[side])]++;
            }
        }
        return DoubleStream.of(characteristics).anyMatch(characteristic -> characteristic < 0);
    }

    /** On a disc, such a ring only surrounds a fold. */
    private boolean isDisc() {
        return connectivity.vertexCount - edges.edgeCount() + connectivity.triangleCount == 1
                && connectivity.sheets().tripleLines().isEmpty();
    }
}
