package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the points within a fixed reach of another, in a time that does not grow with their number. */
public final class PointGrid {
    private final Vec3 origin;
    private final double reach;
    private final List<Vec3> points = new ArrayList<>();
    private final Map<Cube, List<Integer>> cubes = new HashMap<>();

    private record Cube(long x, long y, long z) {}

    /** The origin is any place among the points. */
    public PointGrid(Vec3 origin, double reach) {
        this.origin = origin;
        this.reach = reach;
    }

    /** Points are numbered in the order in which they are added. */
    public void add(Vec3 point) {
        cubes.computeIfAbsent(cube(point, 0), key -> new ArrayList<>()).add(points.size());
        points.add(point);
    }

    /** The numbers of the points within reach, ascending. */
    public List<Integer> near(Vec3 point) {
        List<Integer> found = new ArrayList<>();
        Cube low = cube(point, -0.5);
        for (int k = 0; k < 8; k++) {
            for (int index : cubes.getOrDefault(
                    new Cube(low.x + (k & 1), low.y + ((k >> 1) & 1), low.z + (k >> 2)), List.of())) {
                if (points.get(index).distanceTo(point) <= reach) {
                    found.add(index);
                }
            }
        }
        Collections.sort(found);
        return found;
    }

    /** Cubes are twice the reach wide, so a ball of that radius meets two along each axis. */
    private Cube cube(Vec3 point, double shift) {
        Vec3 at = point.minus(origin).times(0.5 / reach);
        return new Cube((long) Math.floor(at.x() + shift), (long) Math.floor(at.y() + shift), (long)
                Math.floor(at.z() + shift));
    }
}
