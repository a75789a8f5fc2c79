package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A body's surface by marching cubes, followed from cube to cube. Each loop in a cube is filled by a cone from a point
 * of that cube, so the result is manifold and cannot cross itself. See W. E. Lorensen and H. E. Cline, "Marching
 * cubes: a high resolution 3D surface construction algorithm", Computer Graphics 21, 1987.
 */
final class LevelSet {
    /** Vertices keep this share of an edge away from the nodes, so that no triangle collapses in single precision. */
    private static final double CLEARANCE = 0.02;

    /** A node's three indices share one long. */
    private static final int BITS = 20;

    private final ImplicitFunction body;
    private final Vec3 origin;
    private final double spacing;

    /** Nodes with an index below 1 or above this are outside, whatever the body says. */
    private final int lastNode;

    private final Map<Long, Double> levels = new HashMap<>();
    private final Map<Long, Integer> crossings = new HashMap<>();
    private final Set<Long> seen = new HashSet<>();
    private final Deque<Long> waiting = new ArrayDeque<>();
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Triangle> triangles = new ArrayList<>();

    /** Spreads a number's bits, one to one, because Long's own hash would fold the indices onto each other. */
    private static long key(long value) {
        return value * 0x9E3779B97F4A7C15L;
    }

    /** The body must lie more than one spacing above the origin in every coordinate. */
    LevelSet(ImplicitFunction body, Vec3 origin, double spacing) {
        this(body, origin, spacing, Integer.MAX_VALUE);
    }

    /** The part of the body in a cube that starts at zero and is this many spacings wide, with flat faces where it is cut. */
    static LevelSet inCube(ImplicitFunction body, double spacing, int across) {
        return new LevelSet(body, new Vec3(-spacing, -spacing, -spacing), spacing, across + 1);
    }

    private LevelSet(ImplicitFunction body, Vec3 origin, double spacing, int lastNode) {
        this.lastNode = lastNode;
        this.body = body;
        this.origin = origin;
        this.spacing = spacing;
    }

    /** The surface round these inner points. */
    TriangleMesh around(List<Vec3> seeds, Runnable cancellationCheck) {
        for (Vec3 seed : seeds) {
            long cube = 0;
            for (int axis = 0; axis < 3; axis++) {
                cube += step(axis) * (long) (seed.minus(origin).coordinate(axis) / spacing);
            }
            while (innerCorners(cube) == 255) {
                cube += step(0);
            }
            visit(cube);
            while (!waiting.isEmpty()) {
                cancellationCheck.run();
                march(waiting.pop());
            }
        }
        return new TriangleMesh(vertices, triangles);
    }

    private void visit(long cube) {
        if (seen.add(key(cube))) {
            waiting.push(cube);
        }
    }

    private void march(long cube) {
        int inner = innerCorners(cube);
        for (CubeCases.Loop loop : CubeCases.loops(inner)) {
            int[] ring = loop.edges().stream()
                    .mapToInt(edge -> crossing(corner(cube, edge / 3), edge % 3))
                    .toArray();
            int apex = loop.revisits() ? centre(ring) : ring[0];
            for (int k = 0; k < ring.length; k++) {
                int next = ring[(k + 1) % ring.length];
                if (apex != ring[k] && apex != next && ring[k] != next) {
                    triangles.add(new Triangle(apex, ring[k], next));
                }
            }
        }
        for (int face = 0; face < 6; face++) {
            int count = 0;
            for (int k = 0; k < 4; k++) {
                count += (inner >> CubeCases.corner(face, k)) & 1;
            }
            if (count % 4 != 0) {
                visit(cube + step(face / 2) * (2 * (face % 2) - 1));
            }
        }
    }

    private int centre(int[] ring) {
        // Summing differences keeps the centre of a flat face exactly in that face.
        Vec3 first = vertices.get(ring[0]).position();
        Vec3 sum = first;
        for (int vertex : ring) {
            sum = sum.plus(1.0 / ring.length, vertices.get(vertex).position().minus(first));
        }
        return add(sum);
    }

    /** An edge that leaves the cube is crossed at its inner node, and all such edges of a node share that vertex. */
    private int crossing(long node, int axis) {
        long next = node + step(axis);
        if (isBeyond(node) || isBeyond(next)) {
            long inner = isBeyond(node) ? next : node;
            return crossings.computeIfAbsent(key(4 * inner + 3), key -> add(position(inner)));
        }
        return crossings.computeIfAbsent(key(4 * node + axis), key -> add(root(node, next)));
    }

    private boolean isBeyond(long node) {
        for (int axis = 0; axis < 3; axis++) {
            if (index(node, axis) < 1 || index(node, axis) > lastNode) {
                return true;
            }
        }
        return false;
    }

    /** The level has a kink on the film, so one linear step is not enough: this is regula falsi, in the Illinois form. */
    private Vec3 root(long from, long to) {
        double older = 0;
        double newer = 1;
        double olderLevel = level(from);
        double newerLevel = level(to);
        for (int round = 0; round < 20 && Math.abs(newerLevel) > 1e-3 * spacing; round++) {
            double share = newer + (older - newer) * newerLevel / (newerLevel - olderLevel);
            double level = body.level(position(from).towards(position(to), share));
            if ((level < 0) == (newerLevel < 0)) {
                olderLevel /= 2;
            } else {
                older = newer;
                olderLevel = newerLevel;
            }
            newer = share;
            newerLevel = level;
        }
        return position(from).towards(position(to), Math.max(CLEARANCE, Math.min(1 - CLEARANCE, newer)));
    }

    private int add(Vec3 point) {
        vertices.add(body.vertex(point));
        return vertices.size() - 1;
    }

    private int innerCorners(long cube) {
        int inner = 0;
        for (int k = 0; k < 8; k++) {
            inner |= level(corner(cube, k)) < 0 ? 1 << k : 0;
        }
        return inner;
    }

    private double level(long node) {
        return levels.computeIfAbsent(key(node), key -> isBeyond(node) ? spacing : body.level(position(node)));
    }

    private Vec3 position(long node) {
        return origin.plus(spacing, new Vec3(index(node, 0), index(node, 1), index(node, 2)));
    }

    private static int index(long node, int axis) {
        return (int) (node / step(axis) % step(1));
    }

    private static long corner(long cube, int corner) {
        return cube + (corner & 1) + ((corner >> 1) & 1) * step(1) + (corner >> 2) * step(2);
    }

    private static long step(int axis) {
        return 1L << (BITS * axis);
    }
}
