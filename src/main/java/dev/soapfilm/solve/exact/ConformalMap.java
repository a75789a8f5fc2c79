package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Complex;

/** The film as a function of the conformal variable, in the unit-scale frame of its boundary. */
final class ConformalMap {
    private final Matching matching;
    private final Spinors spinors;

    ConformalMap(Matching fitted) {
        matching = Matching.at(fitted.angles, fitted.unknowns(), Precision.INTERIOR);
        spinors = matching.spinors;
    }

    /**
     * A point of the rectangle by its nearest corner and log z, with z measured from there and the long side real.
     */
    record ConformalPoint(int corner, Complex logZ) {}

    /**
     * The film at a place.
     *
     * @param radial the derivative of the position with respect to log |z|, and {@code angular} with respect to arg z
     */
    record Image(ConformalPoint place, Vec3 position, Vec3 radial, Vec3 angular) {}

    ConformalPoint centre() {
        return place(0, spinors.lattice.longSide / 2, spinors.lattice.shortSide / 2);
    }

    /** The place at these shares of the rectangle's width and height from corner 0. */
    ConformalPoint placeAt(double across, double up) {
        boolean wide = spinors.longWire(0) == 0;
        return place(
                0, (wide ? across : up) * spinors.lattice.longSide, (wide ? up : across) * spinors.lattice.shortSide);
    }

    /**
     * The place at two coordinates that are zero at the centre and grow without bound towards the sides: the distance from
     * the nearer side falls like exp(-sinh |depth|). A sharp corner needs that range.
     */
    ConformalPoint placeAtDepths(double across, double up) {
        int corner = up < 0 ? (across < 0 ? 0 : 1) : (across < 0 ? 3 : 2);
        boolean wide = spinors.longWire(0) == 0;
        double logX = Math.log(spinors.lattice.longSide / 2) - Math.sinh(Math.abs(wide ? across : up));
        double logY = Math.log(spinors.lattice.shortSide / 2) - Math.sinh(Math.abs(wide ? up : across));
        double larger = Math.max(logX, logY);
        Complex direction = new Complex(Math.exp(logX - larger), Math.exp(logY - larger));
        // The film goes like z^(2θ), so nearer than this it is the corner itself, and its derivatives would underflow.
        double logRadius = Math.max(larger + Math.log(direction.abs()), -40 / matching.angles.theta(corner));
        return new ConformalPoint(corner, new Complex(logRadius, Math.atan2(direction.im(), direction.re())));
    }

    /** Moves by a change of log z, stopping at the sides and passing to another corner when that is nearer. */
    ConformalPoint moved(ConformalPoint from, Complex change) {
        // The film goes like z^(2θ) at a corner, so the step is made linear in that power.
        double power = 2 * matching.angles.theta(from.corner());
        double logRadius = from.logZ().re() + Math.log(Math.max(0.01, 1 + power * change.re())) / power;
        logRadius = Math.min(logRadius, Math.max(from.logZ().re(), 0) + 0.3);
        double angle = Math.max(0, Math.min(Math.PI / 2, from.logZ().im() + change.im()));
        Complex z = Complex.polar(Math.exp(logRadius), angle);
        if (z.re() <= spinors.lattice.longSide / 2 && z.im() <= spinors.lattice.shortSide / 2) {
            return new ConformalPoint(from.corner(), new Complex(logRadius, angle));
        }
        return place(from.corner(), z.re(), z.im());
    }

    private ConformalPoint place(int corner, double x, double y) {
        Lattice lattice = spinors.lattice;
        if (x > lattice.longSide / 2) {
            return place(spinors.alongLongSide(corner), Math.max(0, lattice.longSide - x), y);
        }
        if (y > lattice.shortSide / 2) {
            return place(spinors.alongShortSide(corner), x, Math.max(0, lattice.shortSide - y));
        }
        return new ConformalPoint(corner, new Complex(Math.log(Math.max(Math.hypot(x, y), 1e-300)), Math.atan2(y, x)));
    }

    Image image(ConformalPoint place) {
        int corner = place.corner();
        Complex z = Complex.polar(Math.exp(place.logZ().re()), place.logZ().im());
        SpinorPoint point = spinors.quadrant(corner).at(z, place.logZ());
        Complex i = new Complex(0, 1);
        return new Image(
                place,
                matching.angles.boundary.corner(corner).plus(realPart(corner, point.gg(), point.hh(), point.gh())),
                realPart(corner, point.ggRate(), point.hhRate(), point.ghRate()),
                realPart(
                        corner,
                        point.ggRate().times(i),
                        point.hhRate().times(i),
                        point.ghRate().times(i)));
    }

    /** L Re [(y1² + y2²) t - i (y1² - y2²) e - 2 i y1 y2 f], with y1 = σ G and y2 = H / σ. */
    private Vec3 realPart(int corner, Complex gg, Complex hh, Complex gh) {
        WireEnd edge = matching.angles.end(spinors.longWire(corner), corner);
        double sigma = matching.sigma(corner);
        Complex first = gg.times(sigma * sigma);
        Complex second = hh.times(1 / (sigma * sigma));
        return edge.t()
                .times(first.re() + second.re())
                .plus(first.im() - second.im(), edge.e())
                .plus(2 * gh.im(), edge.f())
                .times(matching.scale());
    }

    /** Normal, curvature and principal direction at an image; lengths are multiplied by {@code scale}. */
    SurfacePoint describe(Image image, Vec3 position, double height, double scale) {
        int corner = image.place().corner();
        int wire = spinors.longWire(corner);
        WireEnd edge = matching.angles.end(wire, corner);
        double handedness = wire == corner ? 1 : -1;
        Vec3 radial = image.radial().unit();
        Vec3 angular = image.angular().unit();
        // With |X_x| = L (|y1|² + |y2|²), the principal curvatures are ±2 L / |X_x|².
        double inverseStretch =
                Math.exp(image.place().logZ().re()) / image.radial().length();
        double curvature = 2 * matching.scale() * inverseStretch * inverseStretch / scale;
        // The sides are asymptotic lines, so the principal directions lie at 45° to them.
        double twist = handedness * Math.signum(edge.t().cross(edge.e()).dot(edge.f()));
        double turn = twist * Math.PI / 4 - image.place().logZ().im();
        Vec3 principal = radial.times(Math.cos(turn)).plus(Math.sin(turn), angular);
        return new SurfacePoint(
                position, height, radial.cross(angular).times(handedness), 0, -curvature * curvature, principal);
    }
}
