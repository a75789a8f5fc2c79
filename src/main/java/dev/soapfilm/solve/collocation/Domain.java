package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Loop;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The flat shape over which a film is laid out, and how its boundaries follow the wire. */
interface Domain {
    List<Loop> loops();

    /** The z of each boundary. */
    List<Double> boundaries();

    /** The wire at a place on a boundary. */
    Vec3 onWire(DomainPoint place);

    boolean hasCorner(DomainPoint onBoundary);

    /** The turns at which the domain must be cut, from 0 to 1. */
    List<Double> cuts();

    /** The pieces between two turns, of which at most one has a corner on each boundary. */
    List<Piece> pieces(double from, double to);

    /** The two coordinates that are to be harmonic on the film. */
    double[] harmonic(DomainPoint place);

    /** A simple surface on the wire. */
    Vec3 start(DomainPoint place);

    /** The nearest place to (u, v). */
    DomainPoint place(double u, double v);

    Uv uv(DomainPoint place);

    /** The rings of a display mesh. */
    List<Ring> rings(int resolution);

    /** The lines that show a surface's shape, each from parameter 0 to 1. */
    List<DoubleFunction<DomainPoint>> rulings();

    default boolean isTube() {
        return boundaries().size() == 2;
    }

    /** Vertices of a display mesh at one z, by ascending turns from 0. */
    record Ring(double z, List<Double> turns) {
        static Ring even(double z, int count) {
            return new Ring(
                    z,
                    IntStream.range(0, count).mapToObj(k -> (double) k / count).toList());
        }
    }

    static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-9;
    }
}
