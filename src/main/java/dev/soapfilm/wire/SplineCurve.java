package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The smooth loop through a few points. */
final class SplineCurve implements Curve {
    private final CubicSpline spline;
    private final int count;

    SplineCurve(List<Vec3> points) {
        count = points.size();
        List<Vec3> closed = new ArrayList<>(points);
        closed.add(points.get(0));
        double size =
                points.stream().mapToDouble(points.get(0)::distanceTo).max().orElseThrow();
        for (int k = 0; k < count; k++) {
            if (closed.get(k).distanceTo(closed.get(k + 1)) <= 1e-9 * size) {
                throw new BadInputException("Corners " + name(k) + " and " + name(k + 1)
                        + " coincide, so no smooth loop passes through them in turn.");
            }
        }
        spline = new CubicSpline(closed, true);
    }

    private String name(int index) {
        return Names.corner(index % count);
    }

    @Override
    public Vec3 at(double t) {
        return spline.at(t);
    }

    @Override
    public List<Double> knots() {
        return spline.knots();
    }

    @Override
    public String place(double t) {
        return "the stretch " + name(spline.span(t)) + name(spline.span(t) + 1);
    }
}
