package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.solve.mesh.Level.Ending;
import dev.soapfilm.solve.mesh.RefinedFilm.Status;
import java.util.BitSet;
import java.util.Optional;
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
    private final Edges edges;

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
        return collapse.sheet().or(collapse::line).or(collapse::neck);
    }

    private Optional<Ending> sheet() {

        DisjointSets sheets = new DisjointSets(connectivity.triangleCount);
        for (int side = 0; side < edges.mates.length; side++) {
            if (edges.mates[side] > side) {
                sheets.join(side / 3, edges.mates[side] / 3);
            }
        }
        double[] margins = new double[connectivity.triangleCount];
        for (int triangle = 0; triangle < margins.length; triangle++) {
            margins[sheets.representative(triangle)] += mesh.lengths[triangle] - share / 4 * start.lengths[triangle];
        }
        return firstNegative(margins).map(sheet -> new Ending(Status.SHEET_COLLAPSES, connectivity.corners[3 * sheet]));
    }

    private Optional<Ending> line() {
        BitSet onWire = new BitSet();
        connectivity.wireSides.forEach(along -> onWire.set(edges.ofSide[along.side()]));
        int[] onLines = IntStream.range(0, edges.count)
                .filter(edge -> edges.valences[edge] != 2 && !onWire.get(edge))
                .toArray();
        DisjointSets lines = new DisjointSets(edges.count);
        for (int edge : onLines) {
            for (int end : new int[] {edges.low[edge], edges.high[edge]}) {
                if (connectivity.freedom.degrees[end] == Freedom.LINE) {
                    lines.join(edge, edges.between(end, connectivity.freedom.alongLine[2 * end]));
                }
            }
        }
        double[] margins = new double[edges.count];
        for (int edge : onLines) {
            margins[lines.representative(edge)] += mesh.length(edge) - share * start.length(edge);
        }
        return firstNegative(margins).map(line -> new Ending(Status.LINE_COLLAPSES, edges.high[line]));
    }

    /** A neck has closed if the edges that have shrunk, with those of triangles that have, form a ring that they do not fill. */
    private Optional<Ending> neck() {
        if (isDisc()) {
            return Optional.empty();
        }
        double neck = Math.max(NECK, 5 * share);
        byte[] degrees = connectivity.freedom.degrees;
        boolean[] shrunk = new boolean[edges.count];
        DisjointSets clusters = new DisjointSets(connectivity.vertexCount);
        for (int side = 0; side < edges.ofSide.length; side++) {
            int edge = edges.ofSide[side];
            boolean inSheet = degrees[edges.low[edge]] == Freedom.SHEET && degrees[edges.high[edge]] == Freedom.SHEET;
            shrunk[edge] |= inSheet
                    && (mesh.lengths[side / 3] < neck / 2 * start.lengths[side / 3]
                            || mesh.length(edge) < neck * start.length(edge));
            if (shrunk[edge]) {
                clusters.join(edges.low[edge], edges.high[edge]);
            }
        }
        // Each cluster's Euler characteristic, less one, is negative if it has a hole.
        double[] characteristics = new double[connectivity.vertexCount];
        for (int vertex = 0; vertex < characteristics.length; vertex++) {
            characteristics[clusters.representative(vertex)] += clusters.representative(vertex) == vertex ? 0 : 1;
        }
        for (int edge = 0; edge < edges.count; edge++) {
            characteristics[clusters.representative(edges.low[edge])] -= shrunk[edge] ? 1 : 0;
        }
        for (int side = 0; side < edges.ofSide.length; side += 3) {
            if (shrunk[edges.ofSide[side]] && shrunk[edges.ofSide[side + 1]] && shrunk[edges.ofSide[side + 2]]) {
                characteristics[clusters.representative(connectivity.corners[side])]++;
            }
        }
        return firstNegative(characteristics).map(vertex -> new Ending(Status.NECK_CLOSES, vertex));
    }

    /** On a disc, such a ring only surrounds a fold. */
    private boolean isDisc() {
        return connectivity.vertexCount - edges.count + connectivity.triangleCount == 1
                && IntStream.of(edges.valences).allMatch(valence -> valence <= 2);
    }

    private static Optional<Integer> firstNegative(double[] values) {
        return IntStream.range(0, values.length)
                .filter(k -> values[k] < 0)
                .boxed()
                .findFirst();
    }
}
