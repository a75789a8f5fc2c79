package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.wire.Bezier;
import dev.soapfilm.wire.CubicSpline;
import dev.soapfilm.wire.drawing.Linework;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of one DXF entity, in the coordinates of the block or drawing that holds it.
 *
 * @param endError how far the rounding of its angles may have moved its ends
 */
record DxfShape(List<Bezier> spans, List<List<Vec3>> faces, double endError) {
    private static final double TURN = 2 * Math.PI;
    /** The ends of a spline that are nearer than this share of its size were meant to meet. */
    private static final double LEAST_GAP = 1e-2;

    /** Flags of a polyline; the first is a spline's too. */
    private static final int CLOSED = 1;

    private static final int IN_SPACE = 8;
    private static final int GRID = 16;
    private static final int CLOSED_ACROSS = 32;
    private static final int POLYFACE = 64;
    /** Flags of a polyline's vertex. */
    private static final int CONTROL_POINT = 16;

    private static final int OF_POLYFACE = 128;
    private static final int OF_MESH = 64;

    /** Null for an entity that is no line, curve or face. */
    static @Nullable DxfShape of(DxfEntity entity, Set<String> notices) {
        return switch (entity.type) {
            case "LINE" -> curve(List.of(Bezier.line(entity.point(10), entity.point(11))));
            case "LWPOLYLINE" -> lightPolyline(entity);
            case "POLYLINE" ->
                entity.hasFlag(GRID) ? grid(entity) : entity.hasFlag(POLYFACE) ? polyface(entity) : polyline(entity);
            case "CIRCLE", "ARC" -> arc(entity);
            case "ELLIPSE" -> ellipse(entity);
            case "SPLINE" -> curve(entity.find(10) >= 0 ? byControlPoints(entity, notices) : byFitPoints(entity));
            case "3DFACE" ->
                surface(List.of(List.of(
                        entity.point(10),
                        entity.point(11),
                        entity.point(12),
                        entity.point(entity.find(13) < 0 ? 12 : 13))));
            case "MESH" -> mesh(entity);
            default -> null;
        };
    }

    private static DxfShape curve(List<Bezier> spans) {
        return new DxfShape(spans, List.of(), 0);
    }

    private static DxfShape surface(List<List<Vec3>> faces) {
        return new DxfShape(List.of(), faces, 0);
    }

    private static DxfShape lightPolyline(DxfEntity entity) {
        double elevation = entity.get(38, 0);
        List<Vec3> points = entity.points(10).stream()
                .map(point -> point.with(2, elevation))
                .toList();
        double[] bulges = new double[points.size()];
        int vertex = -1;
        for (int k = 0; k < entity.size(); k++) {
            if (entity.code(k) == 10) {
                vertex++;
            } else if (entity.code(k) == 42 && vertex >= 0) {
                bulges[vertex] = entity.value(k);
            }
        }
        return chain(points, bulges, entity.hasFlag(CLOSED), entity.plane());
    }

    /**
     * A polyline that was fitted to a spline lists the spline's control points too, and is drawn through its other
     * vertices.
     */
    private static DxfShape polyline(DxfEntity entity) {
        List<DxfEntity> vertices = entity.parts.stream()
                .filter(vertex -> !vertex.hasFlag(CONTROL_POINT))
                .toList();
        boolean flat = !entity.hasFlag(IN_SPACE);
        return chain(
                vertices.stream()
                        .map(vertex -> flat
                                ? vertex.point(10)
                                        .with(2, entity.get(30, 0) != 0 ? entity.get(30, 0) : vertex.get(30, 0))
                                : vertex.point(10))
                        .toList(),
                vertices.stream()
                        .mapToDouble(vertex -> flat ? vertex.get(42, 0) : 0)
                        .toArray(),
                entity.hasFlag(CLOSED),
                flat ? entity.plane() : UnaryOperator.identity());
    }

    private static DxfShape chain(List<Vec3> points, double[] bulges, boolean closed, UnaryOperator<Vec3> plane) {
        List<Bezier> spans = new ArrayList<>();
        for (int k = 0; k < points.size() - (closed ? 0 : 1); k++) {
            Nurbs.bulged(points.get(k), points.get((k + 1) % points.size()), bulges[k])
                    .forEach(span -> spans.add(span.moved(plane)));
            Linework.requireRoom(spans.size());
        }
        return curve(spans);
    }

    private static DxfShape arc(DxfEntity entity) {
        double radius = entity.get(40, 0);
        if (entity.find(40) < 0 || radius < 0) {
            throw new BadInputException("It lacks a radius, or has one below 0.");
        }
        UnaryOperator<Vec3> plane = entity.plane();
        double from = entity.get(50, 0) % 360;
        return conic(
                plane.apply(entity.point(10)),
                plane.apply(Vec3.X.times(radius)),
                plane.apply(Vec3.Y.times(radius)),
                Math.toRadians(from),
                Math.toRadians(entity.get(51, 360) - entity.get(50, 0)),
                Math.toRadians(entity.angleStep));
    }

    /** Unlike a circle's, an ellipse's centre and axis are not given in object coordinates. */
    private static DxfShape ellipse(DxfEntity entity) {
        Vec3 major = entity.point(11);
        Vec3 minor = entity.normal().cross(major).unit().times(major.length() * entity.get(40, 1));
        return conic(
                entity.point(10),
                major,
                minor,
                entity.get(41, 0),
                entity.get(42, TURN) - entity.get(41, 0),
                entity.angleStep);
    }

    /**
     * An arc runs anticlockwise, so an end angle below the start is a turn later. {@code step} is the angles' rounding.
     */
    private static DxfShape conic(Vec3 centre, Vec3 u, Vec3 v, double from, double sweep, double step) {
        boolean whole = Math.abs(sweep) > 1 && Math.abs(Math.IEEEremainder(sweep, TURN)) <= step + 1e-9;
        double within = sweep % TURN;
        return new DxfShape(
                Nurbs.ellipse(centre, u, v, from, whole ? TURN : within < -1e-12 ? within + TURN : Math.max(0, within)),
                List.of(),
                step * Math.max(u.length(), v.length()));
    }

    private static List<Bezier> byControlPoints(DxfEntity entity, Set<String> notices) {
        int degree = (int) entity.get(71, 3);
        List<Vec3> points = entity.points(10);
        Nurbs.requireDegree(degree, points.size());
        double[] weights = entity.find(41) >= 0
                ? entity.all(41)
                : points.stream().mapToDouble(point -> 1).toArray();
        double[] knots = entity.find(40) >= 0 ? entity.all(40) : Nurbs.clampedKnots(degree, points.size());
        List<Bezier> spans =
                Nurbs.spline(degree, points, weights, knots, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        double gap = spans.get(0).start().distanceTo(spans.get(spans.size() - 1).end());
        if (!entity.hasFlag(CLOSED) || gap <= LEAST_GAP * Bounds.of(points).longestSide()) {
            return spans;
        }
        // LibreCAD up to 2.2.0 and QCad 2 save a closed spline as an open one with a flag, and draw it periodic.
        notices.add(
                "A spline is marked as closed, but its knots leave it open, so it was read as the periodic one on its control points.");
        return Nurbs.periodic(degree, points, weights);
    }

    /** A spline of which the file holds only some points. CAD programs draw the cubic one by chord length. */
    private static List<Bezier> byFitPoints(DxfEntity entity) {
        List<Vec3> given = new ArrayList<>(entity.points(11));
        if (entity.hasFlag(CLOSED) && !given.isEmpty()) {
            given.add(given.get(0));
        }
        double size = given.stream()
                .mapToDouble(point -> Linework.checked(point).distanceTo(given.get(0)))
                .max()
                .orElse(0);
        List<Vec3> points = IntStream.range(0, given.size())
                .filter(k -> k == 0 || given.get(k).distanceTo(given.get(k - 1)) > 1e-9 * size)
                .mapToObj(given::get)
                .toList();
        if (points.size() < 2) {
            throw new BadInputException("It has no control points, and fewer than two fit points.");
        }
        Vec3 start = tangent(entity, 12);
        Vec3 end = tangent(entity, 13);
        boolean periodic = entity.hasFlag(CLOSED) && start == null && end == null;
        return (periodic ? new CubicSpline(points, true) : new CubicSpline(points, start, end)).spans();
    }

    private static @Nullable Vec3 tangent(DxfEntity entity, int code) {
        return entity.find(code) >= 0 && entity.point(code).length() > 0 ? entity.point(code) : null;
    }

    private static DxfShape grid(DxfEntity entity) {
        int rows = (int) entity.get(71, 0);
        int columns = (int) entity.get(72, 0);
        if (rows < 1 || (long) rows * columns != entity.parts.size()) {
            throw new BadInputException("Its vertices do not fill its rows and columns.");
        }
        List<Vec3> points =
                entity.parts.stream().map(vertex -> vertex.point(10)).toList();
        List<List<Vec3>> faces = new ArrayList<>();
        for (int i = 0; columns > 0 && i < rows - (entity.hasFlag(CLOSED) ? 0 : 1); i++) {
            for (int j = 0; j < columns - (entity.hasFlag(CLOSED_ACROSS) ? 0 : 1); j++) {
                int below = (i + 1) % rows * columns;
                int beside = (j + 1) % columns;
                faces.add(face(points, IntStream.of(i * columns + j, i * columns + beside, below + beside, below + j)));
            }
        }
        return surface(faces);
    }

    /** A face counts its vertices from 1. A negative number only hides an edge, and 0 is no vertex. */
    private static DxfShape polyface(DxfEntity entity) {
        List<Vec3> points = entity.parts.stream()
                .filter(vertex -> vertex.hasFlag(OF_MESH))
                .map(vertex -> vertex.point(10))
                .toList();
        return surface(entity.parts.stream()
                .filter(vertex -> vertex.hasFlag(OF_POLYFACE) && !vertex.hasFlag(OF_MESH))
                .map(face -> face(
                        points,
                        IntStream.rangeClosed(71, 74)
                                .map(code -> (int) Math.abs(face.get(code, 0)) - 1)
                                .filter(index -> index >= 0)))
                .toList());
    }

    /** Group 93 gives the length of a list, which holds each face's count and then its vertices. */
    private static DxfShape mesh(DxfEntity entity) {
        if (entity.get(91, 0) > 0 && entity.find(91) < entity.find(92)) {
            throw new BadInputException("It is smoothed; set its smoothness to none, or export it as OBJ.");
        }
        List<Vec3> points = entity.points(10);
        int at = entity.find(93) + 1;
        double end = Math.min(entity.size(), at + entity.get(93, 0));
        List<List<Vec3>> faces = new ArrayList<>();
        while (at < end) {
            int count = (int) entity.value(at++);
            if (count < 0 || count > end - at) {
                throw new BadInputException("Its list of faces is cut short.");
            }
            faces.add(face(points, IntStream.range(at, at + count).map(k -> (int) entity.value(k))));
            at += count;
        }
        return surface(faces);
    }

    private static List<Vec3> face(List<Vec3> points, IntStream indices) {
        return indices.mapToObj(index -> {
                    if (index < 0 || index >= points.size()) {
                        throw new BadInputException("A face names a vertex that is not there.");
                    }
                    return points.get(index);
                })
                .toList();
    }
}
