package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.AabbTree;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.NearestPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All points within half the thickness of a sheet, or half the rods' diameter of a wire. For one thread at a time. */
final class Neighbourhood implements ImplicitFunction {
    private final TriangleMesh sheet;
    private final List<Segment> wires;
    private final Dimensions dimensions;
    private final NearestPoint onSheet;
    private final @Nullable AabbTree rods;

    /** The last answers, which are good guesses for the next point. */
    private int triangle, rod;

    Neighbourhood(TriangleMesh sheet, List<Segment> wires, Dimensions dimensions) {
        this.sheet = sheet;
        this.wires = wires;
        this.dimensions = dimensions;
        onSheet = new NearestPoint(sheet);
        rods = wires.isEmpty()
                ? null
                : new AabbTree(
                        wires.size(),
                        k -> Bounds.of(
                                Stream.of(wires.get(k).from(), wires.get(k).to())));
    }

    @Override
    public double level(Vec3 point) {
        return Math.min(sheetLevel(point), rodLevel(point));
    }

    @Override
    public Vertex vertex(Vec3 point) {
        Vec3 foot = sheetLevel(point) <= rodLevel(point)
                ? onSheet.on(triangle, point)
                : wires.get(rod).nearest(point);
        Triangle corners = sheet.triangles().get(triangle);
        Vertex nearest = sheet.vertices().get(corners.a());
        for (int k = 1; k < 3; k++) {
            Vertex other = sheet.vertices().get(corners.corner(k));
            nearest = squared(other.position(), point) < squared(nearest.position(), point) ? other : nearest;
        }
        return new Vertex(point, point.minus(foot).unit(), nearest.sample(), nearest.flipped());
    }

    private double sheetLevel(Vec3 point) {
        triangle = onSheet.triangleNearest(point, triangle);
        return onSheet.on(triangle, point).distanceTo(point) - dimensions.thickness() / 2;
    }

    private double rodLevel(Vec3 point) {
        if (rods == null) {
            return Double.POSITIVE_INFINITY;
        }
        rod = rods.nearest(point, rod, k -> squared(wires.get(k).nearest(point), point));
        return wires.get(rod).nearest(point).distanceTo(point) - dimensions.rods() / 2;
    }

    private static double squared(Vec3 one, Vec3 other) {
        Vec3 between = one.minus(other);
        return between.dot(between);
    }
}
