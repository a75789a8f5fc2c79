package dev.soapfilm.app.dialog;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.wire.drawing.Drawing;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;

/** A drawing's loops with their numbers. A flat drawing is seen from the front, and any other from aside. */
final class LoopPicture {
    private static final double SIDE = 400;
    private static final double MARGIN = 28;
    private static final double BADGE = 10;
    /** More numbers than this would hide the loops. */
    private static final int MOST_NUMBERS = 80;

    private static final Color PAPER = Color.web("#f7f8fa");
    private static final Color KEPT = Color.web("#0b62d6");
    private static final Color LEFT_OUT = Color.web("#8a919c");

    final Canvas canvas = new Canvas(SIDE, SIDE);
    /** Each loop's chains of points, in pixels. */
    private final List<List<List<Vec3>>> loops;

    private final List<Vec3> backdrop;

    LoopPicture(Drawing drawing) {
        List<List<List<Vec3>>> given = IntStream.rangeClosed(1, drawing.size())
                .mapToObj(drawing::polylines)
                .toList();
        List<Vec3> points = Stream.concat(
                        given.stream().flatMap(List::stream).flatMap(List::stream), drawing.backdrop().stream())
                .toList();
        Vec3 eye = eye(points);
        Vec3 right =
                eye.cross(Vec3.Z).length() < 1e-3 ? Vec3.X : Vec3.Z.cross(eye).unit();
        Vec3 up = eye.cross(right);
        UnaryOperator<Vec3> seen = point -> new Vec3(point.dot(right), -point.dot(up), 0);
        Bounds box = Bounds.of(points.stream().map(seen));
        double scale = (SIDE - 2 * MARGIN) / box.longestSide();
        UnaryOperator<Vec3> placed = point ->
                new Vec3(SIDE / 2, SIDE / 2, 0).plus(scale, seen.apply(point).minus(box.centre()));
        backdrop = drawing.backdrop().stream().map(placed).toList();
        loops = given.stream()
                .map(loop -> loop.stream()
                        .map(chain -> chain.stream().map(placed).toList())
                        .toList())
                .toList();
    }

    /** The direction from which the points are seen. */
    private static Vec3 eye(List<Vec3> points) {
        Vec3 first = points.get(0);
        Vec3 along = Collections.max(points, Comparator.comparingDouble(first::distanceTo))
                .minus(first);
        Vec3 normal = points.stream()
                .map(point -> point.minus(first).cross(along))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow()
                .unit();
        Vec3 aside = new Vec3(0.45, -0.75, 0.5).unit();
        boolean flat = normal.length() > 0
                && points.stream().allMatch(point -> Math.abs(point.minus(first).dot(normal)) < 0.02 * along.length());
        return flat ? normal.times(normal.dot(aside) < 0 ? -1 : 1) : aside;
    }

    /** The number of the loop whose wire or number is nearest to a pixel. */
    int nearest(double x, double y) {
        Vec3 pixel = new Vec3(x, y, 0);
        return IntStream.rangeClosed(1, loops.size())
                .boxed()
                .min(Comparator.comparingDouble(loop -> loops.get(loop - 1).stream()
                        .flatMap(chain -> Segment.chain(chain.size() - 1, chain::get).stream())
                        .mapToDouble(segment -> segment.distanceTo(pixel))
                        .reduce(badge(loop).distanceTo(pixel) - BADGE, Math::min)))
                .orElseThrow();
    }

    /** A number stands just beyond its loop's upper right, so that it does not cover a small one. */
    private Vec3 badge(int loop) {
        Vec3 outward = new Vec3(1, -0.6, 0).unit();
        return loops.get(loop - 1).stream()
                .flatMap(List::stream)
                .max(Comparator.comparingDouble(outward::dot))
                .orElseThrow()
                .plus(BADGE, outward);
    }

    /** The loop that is pointed at, if that is not 0, is drawn bold. */
    void draw(Set<Integer> kept, int pointedAt) {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.setFill(PAPER);
        pen.fillRect(0, 0, SIDE, SIDE);
        pen.setFill(LEFT_OUT.deriveColor(0, 1, 1, 0.45));
        backdrop.forEach(dot -> pen.fillRect(dot.x() - 1, dot.y() - 1, 2, 2));
        pen.setLineJoin(StrokeLineJoin.ROUND);
        for (int loop = 1; loop <= loops.size(); loop++) {
            pen.setStroke(kept.contains(loop) ? KEPT : LEFT_OUT);
            pen.setLineWidth((kept.contains(loop) ? 2.5 : 1) + (loop == pointedAt ? 2 : 0));
            for (List<Vec3> chain : loops.get(loop - 1)) {
                pen.strokePolyline(
                        chain.stream().mapToDouble(Vec3::x).toArray(),
                        chain.stream().mapToDouble(Vec3::y).toArray(),
                        chain.size());
            }
        }
        pen.setFont(Font.font(null, FontWeight.BOLD, 11));
        pen.setTextAlign(TextAlignment.CENTER);
        pen.setTextBaseline(VPos.CENTER);
        for (int loop = 1; loop <= loops.size(); loop++) {
            if (loops.size() <= MOST_NUMBERS || loop == pointedAt || kept.contains(loop)) {
                Vec3 at = badge(loop);
                pen.setFill(kept.contains(loop) ? KEPT : LEFT_OUT.darker());
                pen.fillOval(at.x() - BADGE, at.y() - BADGE, 2 * BADGE, 2 * BADGE);
                pen.setFill(Color.WHITE);
                pen.fillText(String.valueOf(loop), at.x(), at.y(), 1.8 * BADGE);
            }
        }
    }
}
