package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.wire.Bezier;
import java.util.ArrayList;
import java.util.List;

/** The lines and curves of a file, in any order and direction, before their ends are joined. */
public final class Linework {
    public static final int MAX_SPANS = Wire.MAX_SAMPLES;

    final List<RoughSpan> spans = new ArrayList<>();
    final Source source;
    final List<Vec3> backdrop;
    private long load;

    /** What the lines stand for. */
    public enum Source {
        /** Wires. One that is drawn twice is one wire. */
        LINES,
        /** The rim of a mesh that has at most two faces on an edge. Sides that coincide close a crack. */
        RIM,
        /** The rim of a mesh with three faces on some edge, as a frame's films have. */
        RIM_OF_FOAM
    }

    /** A span, with what {@link #add(Bezier, double, double)} was told of its rounding. */
    record RoughSpan(Bezier span, double scale, double endError) {}

    /** {@code backdrop} has some points of the mesh, if the lines are a rim. */
    public Linework(Source source, List<Vec3> backdrop) {
        this.backdrop = backdrop;
        this.source = source;
    }

    /** Lines that stand for wires. */
    public Linework() {
        this(Source.LINES, List.of());
    }

    public void add(Bezier span) {
        add(span, 1, 0);
    }

    /**
     * Adds a span whose ends were worked out from the file's numbers.
     *
     * @param scale by how much those numbers, and so their rounding, were multiplied
     * @param endError how far the rounding of angles may have moved the ends
     */
    public void add(Bezier span, double scale, double endError) {
        load += load(span.degree());
        requireRoom(load);
        span.points().forEach(Linework::checked);
        spans.add(new RoughSpan(span, scale, endError));
    }

    /** How many times a span counts, for the memory that it takes. */
    public static long load(int degree) {
        return Math.max(1, degree - 1);
    }

    /** Refuses more spans than a drawing can have. */
    public static void requireRoom(long spans) {
        if (spans > MAX_SPANS) {
            throw new BadInputException(
                    "It has more than the limit of " + MAX_SPANS + " lines, spans of curves or edges of a rim.");
        }
    }

    /** Straight lines from each point to the next. */
    public void polyline(List<Vec3> points, boolean closed) {
        for (int k = 0; k < points.size() - (closed ? 0 : 1); k++) {
            add(Bezier.line(points.get(k), points.get((k + 1) % points.size())));
        }
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    /** Refuses a point that no wire can pass through. */
    public static Vec3 checked(Vec3 point) {
        if (!(Math.max(Math.abs(point.x()), Math.max(Math.abs(point.y()), Math.abs(point.z())))
                <= Quadrilateral.MAX_COORDINATE)) {
            throw new BadInputException("A coordinate is no number, or is beyond the limit of 1e60.");
        }
        return point;
    }
}
