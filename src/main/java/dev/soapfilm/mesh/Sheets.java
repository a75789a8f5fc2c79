package dev.soapfilm.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How the triangles of a film hang together. A sheet is a set of triangles joined across sides that have two triangles
 * and do not lie along a wire, so sheets that lie together along a wire stay distinct. A triple line is a chain of
 * sides off the wire that have three triangles or more. Sheets are numbered in the order of their first triangles.
 */
public final class Sheets {
    private final Adjacency sides;
    private final BitSet onWire = new BitSet();
    private final BitSet alongWire = new BitSet();
    private final int[] sheets;
    private final BitSet turned = new BitSet();
    private final BitSet oneSided = new BitSet();
    private final List<List<Integer>> tripleLines = new ArrayList<>();
    private final List<Integer> tetrahedralPoints = new ArrayList<>();
    private int count;

    /** Each wire is given as its vertices in order. Two that follow each other need not be joined by a side. */
    public Sheets(Adjacency sides, List<List<Integer>> wires) {
        this.sides = sides;
        markWires(wires);
        sheets = new int[sides.halfEdges() / 3];
        Arrays.fill(sheets, -1);
        int[] queue = new int[sheets.length];
        for (int triangle = 0; triangle < sheets.length; triangle++) {
            if (sheets[triangle] < 0) {
                flood(triangle, count++, queue);
            }
        }
        traceLines();
    }

    public Adjacency adjacency() {
        return sides;
    }

    public int count() {
        return count;
    }

    public int sheetOf(int triangle) {
        return sheets[triangle];
    }

    /**
     * Whether a triangle must be reversed to face as the first of its sheet does. On a one-sided sheet, neighbours then
     * still disagree along a seam.
     */
    public boolean isTurned(int triangle) {
        return turned.get(triangle);
    }

    public boolean isOneSided(int sheet) {
        return oneSided.get(sheet);
    }

    public boolean isOnWire(int vertex) {
        return onWire.get(vertex);
    }

    public boolean isAlongWire(int halfEdge) {
        return alongWire.get(sides.edge(halfEdge));
    }

    public boolean isOnTripleLine(int halfEdge) {
        return !isAlongWire(halfEdge) && sides.sibling(sides.sibling(halfEdge)) != halfEdge;
    }

    /** The half-edge over which the same sheet goes on, or -1 where it ends. */
    public int across(int halfEdge) {
        return isAlongWire(halfEdge) ? -1 : sides.mate(halfEdge);
    }

    /** Whether the sheet goes on over a half-edge, but faces the other way there even after turning. */
    public boolean isOnSeam(int halfEdge) {
        int other = across(halfEdge);
        return other >= 0 && runsAlike(halfEdge, other) == (isTurned(halfEdge / 3) == isTurned(other / 3));
    }

    /** Each as its vertices, from a wire or a meeting of lines to another. A closed line ends with its first vertex. */
    public List<List<Integer>> tripleLines() {
        return tripleLines;
    }

    /** The vertices off the wire where four triple lines meet. */
    public List<Integer> tetrahedralPoints() {
        return tetrahedralPoints;
    }

    private boolean runsAlike(int halfEdge, int other) {
        return sides.from(halfEdge) == sides.from(other);
    }

    private void markWires(List<List<Integer>> wires) {
        for (List<Integer> wire : wires) {
            wire.forEach(onWire::set);
            IntStream.range(1, wire.size())
                    .map(k -> sides.between(wire.get(k - 1), wire.get(k)))
                    .filter(edge -> edge >= 0)
                    .forEach(alongWire::set);
        }
    }

    private void flood(int first, int sheet, int[] queue) {
        sheets[first] = sheet;
        queue[0] = first;
        int end = 1;
        for (int next = 0; next < end; next++) {
            int triangle = queue[next];
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int other = across(side);
                if (other >= 0 && sheets[other / 3] < 0) {
                    sheets[other / 3] = sheet;
                    turned.set(other / 3, isTurned(triangle) != runsAlike(side, other));
                    queue[end++] = other / 3;
                } else if (isOnSeam(side)) {
                    oneSided.set(sheet);
                }
            }
        }
    }

    private void traceLines() {
        // Each vertex keeps the neighbours to which a line still has to be followed.
        Map<Integer, List<Integer>> unvisited = new TreeMap<>();
        int[] degrees = new int[sides.vertexCount()];
        for (int side = 0; side < sides.halfEdges(); side++) {
            if (isOnTripleLine(side) && sides.first(side) == side) {
                unvisited
                        .computeIfAbsent(sides.from(side), v -> new ArrayList<>())
                        .add(sides.to(side));
                unvisited
                        .computeIfAbsent(sides.to(side), v -> new ArrayList<>())
                        .add(sides.from(side));
                degrees[sides.from(side)]++;
                degrees[sides.to(side)]++;
            }
        }
        IntPredicate isEnd = vertex -> isOnWire(vertex) || degrees[vertex] != 2;
        unvisited.keySet().stream().filter(isEnd::test).forEach(start -> follow(start, unvisited, isEnd));
        // What is left are the closed lines.
        unvisited.keySet().forEach(start -> follow(start, unvisited, isEnd));
        unvisited.keySet().stream().filter(v -> degrees[v] == 4 && !isOnWire(v)).forEach(tetrahedralPoints::add);
    }

    private void follow(int start, Map<Integer, List<Integer>> unvisited, IntPredicate isEnd) {
        while (!unvisited.getOrDefault(start, List.of()).isEmpty()) {
            List<Integer> line = new ArrayList<>(List.of(start));
            int at = start;
            do {
                int next = unvisited.getOrDefault(at, List.of()).remove(0);
                unvisited.getOrDefault(next, List.of()).remove(Integer.valueOf(at));
                line.add(next);
                at = next;
            } while (at != start && !isEnd.test(at));
            tripleLines.add(List.copyOf(line));
        }
    }
}
