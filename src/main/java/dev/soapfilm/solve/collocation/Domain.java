package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Loop;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The flat shape over which a film is laid out, and how its rims follow the wire. */
interface Domain {
    List<Loop> loops();

    /** The z of each rim. */
    List<Double> rims();

    /** The wire at a place on a rim. */
    Vec3 rim(Place place);

    boolean hasCorner(Place onRim);

    /** The turns at which the domain must be cut, from 0 to 1. */
    List<Double> cuts();

    /** The pieces between two turns, of which at most one has a corner on each rim. */
    List<Piece> pieces(double from, double to);

    /** The two coordinates that are to be harmonic on the film. */
    double[] harmonic(Place place);

    /** A simple surface on the wire. */
    Vec3 start(Place place);

    /** The nearest place to (u, v). */
    Place place(double u, double v);

    Uv spot(Place place);

    /** The rings of a display mesh. */
    List<Ring> rings(int resolution);

    /** The lines that show a surface's shape, each from parameter 0 to 1. */
    List<DoubleFunction<Place>> rulings();

    default boolean isTube() {
        return rims().size() == 2;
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
