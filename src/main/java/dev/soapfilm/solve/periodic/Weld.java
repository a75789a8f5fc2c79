package dev.soapfilm.solve.periodic;

import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.PointGrid;
import dev.soapfilm.mesh.Triangle;
import java.util.ArrayList;
import java.util.List;

/** Collects polygons of a unit cell as triangles over shared points. */
final class Weld {
    /** Points this close are one: it is far above the error of the conjugate, and far below any edge. */
    static final double TOLERANCE = 1e-7;

    final List<SurfacePoint> points = new ArrayList<>();
    final List<Triangle> triangles = new ArrayList<>();
    private final PointGrid places = new PointGrid(Vec3.ZERO, TOLERANCE);

    /** Adds a convex polygon. */
    void add(List<SurfacePoint> polygon) {
        int[] numbers = polygon.stream().mapToInt(this::number).distinct().toArray();
        for (int k = 2; k < numbers.length; k++) {
            triangles.add(new Triangle(numbers[0], numbers[k - 1], numbers[k]));
        }
    }

    private int number(SurfacePoint point) {
        List<Integer> near = places.near(point.position());
        if (!near.isEmpty()) {
            return near.get(0);
        }
        places.add(point.position());
        points.add(point);
        return points.size() - 1;
    }

    static SurfacePoint at(SurfacePoint point, Vec3 position) {
        return new SurfacePoint(position, 0, point.normal(), 0, point.gaussianCurvature(), point.principalDirection());
    }
}
