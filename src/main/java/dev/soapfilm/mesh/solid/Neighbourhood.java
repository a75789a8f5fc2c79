package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.NearestPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All points within half the thickness of a sheet, or half the rods' diameter of a wire. For one thread at a time. */
final class Neighbourhood implements ImplicitFunction {
    private final TriangleMesh sheet;

    private final Dimensions dimensions;
    private final NearestPoint onSheet;
    private final @Nullable Rods rods;

    /** The last answer, which is a good guess for the next point. */
    private int triangle;

    Neighbourhood(TriangleMesh sheet, List<Segment> wires, Dimensions dimensions) {
        this.sheet = sheet;

        this.dimensions = dimensions;
        onSheet = new NearestPoint(sheet);
        rods = wires.isEmpty() ? null : new Rods(wires, dimensions.rods());
    }

    @Override
    public double level(Vec3 point) {
        return Math.min(sheetLevel(point), rodLevel(point));
    }

    @Override
    public Vertex vertex(Vec3 point) {
        Vec3 foot =
                sheetLevel(point) <= rodLevel(point) || rods == null ? onSheet.on(triangle, point) : rods.foot(point);
        Triangle corners = sheet.triangles().get(triangle);
        Vertex nearest = sheet.vertices().get(corners.a());
        for (int k = 1; k < 3; k++) {
            Vertex other = sheet.vertices().get(corners.corner(k));
            nearest = other.position().distanceTo(point) < nearest.position().distanceTo(point) ? other : nearest;
        }
        return new Vertex(point, point.minus(foot).unit(), nearest.sample(), nearest.flipped());
    }

    private double sheetLevel(Vec3 point) {
        triangle = onSheet.triangleNearest(point, triangle);
        return onSheet.on(triangle, point).distanceTo(point) - dimensions.thickness() / 2;
    }

    private double rodLevel(Vec3 point) {
        return rods == null ? Double.POSITIVE_INFINITY : rods.level(point);
    }
}
