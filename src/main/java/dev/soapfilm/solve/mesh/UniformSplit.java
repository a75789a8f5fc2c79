package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.WireStretch;
import dev.soapfilm.mesh.Adjacency;
import java.util.Arrays;

/** Cuts every side of a mesh into equal parts, and so every triangle into their square. */
final class UniformSplit {
    private final Connectivity coarse;
    private final int parts;
    private final int[] parents;
    private final double[] weights;
    private int added;

    private UniformSplit(Connectivity coarse, int parts) {
        this.coarse = coarse;
        this.parts = parts;
        int count = (parts - 1) * coarse.edges.edgeCount() + (parts - 1) * (parts - 2) / 2 * coarse.triangleCount;
        parents = new int[3 * count];
        weights = new double[3 * count];
    }

    static Connectivity of(Connectivity coarse, int parts) {
        return new UniformSplit(coarse, parts).split();
    }

    private Connectivity split() {
        Adjacency edges = coarse.edges;
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            for (int k = 1; k < parts; k++) {
                addVertex(edges.low(edge), edges.high(edge), edges.low(edge), k, 0);
            }
        }
        int[] triangleParents = new int[parts * parts * coarse.triangleCount];
        int[] corners = new int[3 * triangleParents.length];
        int[][] grid = new int[parts + 1][parts + 1];
        int at = 0;
        for (int triangle = 0; triangle < coarse.triangleCount; triangle++) {
            fillGrid(triangle, grid);
            Arrays.fill(triangleParents, at / 3, at / 3 + parts * parts, triangle);
            for (int i = 0; i < parts; i++) {
                for (int j = 0; i + j < parts; j++) {
                    corners[at++] = grid[i][j];
                    corners[at++] = grid[i + 1][j];
                    corners[at++] = grid[i][j + 1];
                    if (i + j + 1 < parts) {
                        corners[at++] = grid[i + 1][j + 1];
                        corners[at++] = grid[i][j + 1];
                        corners[at++] = grid[i + 1][j];
                    }
                }
            }
        }
        WireContact wire = coarse.wire.cutAt(this::chain);
        return new Connectivity(new Nesting(coarse, parents, weights, triangleParents), corners, wire);
    }

    /** Finds the vertices that lie i parts towards a triangle's second corner, and j towards its third. */
    private void fillGrid(int triangle, int[][] grid) {
        int a = coarse.corners[3 * triangle];
        int b = coarse.corners[3 * triangle + 1];
        int c = coarse.corners[3 * triangle + 2];

        for (int k = 0; k < parts; k++) {
            grid[k][0] = along(coarse.edges.edge(3 * triangle), a, k);
            grid[parts - k][k] = along(coarse.edges.edge(3 * triangle + 1), b, k);
            grid[0][parts - k] = along(coarse.edges.edge(3 * triangle + 2), c, k);
        }
        for (int i = 1; i < parts; i++) {
            for (int j = 1; i + j < parts; j++) {
                grid[i][j] = addVertex(a, b, c, i, j);
            }
        }
    }

    private int[] chain(WireStretch segment) {
        int edge = coarse.edges.between(segment.from(), segment.to());
        int[] chain = new int[parts + 1];
        Arrays.setAll(chain, k -> k < parts ? along(edge, segment.from(), k) : segment.to());
        return chain;
    }

    /** The vertex so many parts along an edge from one of its ends, short of the other. */
    private int along(int edge, int from, int steps) {
        int fromLow = from == coarse.edges.low(edge) ? steps : parts - steps;
        return steps == 0 ? from : coarse.vertexCount + (parts - 1) * edge + fromLow - 1;
    }

    private int addVertex(int a, int b, int c, int i, int j) {
        int at = 3 * added;
        parents[at] = a;
        parents[at + 1] = b;
        parents[at + 2] = c;
        weights[at] = (double) (parts - i - j) / parts;
        weights[at + 1] = (double) i / parts;
        weights[at + 2] = (double) j / parts;
        return coarse.vertexCount + added++;
    }
}
