package dev.soapfilm.figure;

import dev.soapfilm.analysis.DrawnFilm;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.film.Force;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** What is drawn beside the surfaces: the wires, the pulls and the probe. */
public final class Markers {
    private static final int CURVE_PIECES = 96;

    private final Wireframe wireframe;
    private final double size;
    private final Theme theme;

    public Markers(Wireframe wireframe, Theme theme) {
        this.wireframe = wireframe;
        this.theme = theme;
        size = wireframe.diameter();
    }

    /** Rods for the wires and balls for the corners, in a new list. */
    public List<Rod> wires() {
        return wires(1);
    }

    /** The wires as rods, thinner or thicker than usual by a factor. */
    List<Rod> wires(double weight) {
        List<Rod> rods = new ArrayList<>();
        for (List<Vec3> wire : wireframe.wires()) {
            rods.addAll(chain(wire, (isCage() ? 2.3 : 3) * weight, theme.wire));
        }
        double ball = wireframe.corners().size() > 8 ? 5.5 : 7.5;
        if (!isCrowded()) {
            wireframe.corners().forEach(corner -> rods.add(Rod.ball(corner.position(), ball * weight, theme.wire)));
        }
        return rods;
    }

    /** Whether there are so many corners that their balls and drop lines would hide the film. */
    private boolean isCrowded() {
        return wireframe.corners().size() > Figure.MOST_LETTERS;
    }

    /** A frame with more wires than a cube has, which thick wires and drop lines would make a thicket. */
    private boolean isCage() {
        return wireframe.wires().size() > Math.max(12, wireframe.corners().size());
    }

    static List<Rod> chain(List<Vec3> points, double radius, int colour) {
        return Segment.chain(points.size() - 1, points::get).stream()
                .map(piece -> new Rod(piece.from(), piece.to(), radius, radius, colour))
                .toList();
    }

    /** Faint beside wires, and firm where they are all that there is. */
    Stroke guides() {
        return wireframe.wires().isEmpty()
                ? new Stroke(wireframe.guides(), theme.wire, 1.4)
                : new Stroke(wireframe.guides(), Colours.withOpacity(theme.muted, 0.22), 0.9);
    }

    /** A hairline from each corner down to a small cross on the floor. */
    List<Stroke> dropLines(Floor floor) {
        List<Segment> drops = new ArrayList<>();
        List<Segment> crosses = new ArrayList<>();
        for (Wireframe.Corner corner : isCrowded() || isCage() ? List.<Wireframe.Corner>of() : wireframe.corners()) {
            Vec3 foot = floor.foot(corner.position());
            drops.add(new Segment(corner.position(), foot));
            Stream.of(Vec3.X, Vec3.Y)
                    .forEach(axis ->
                            crosses.add(new Segment(foot.plus(-0.015 * size, axis), foot.plus(0.015 * size, axis))));
        }
        return List.of(
                new Stroke(drops, Colours.withOpacity(theme.muted, 0.6), 0.9),
                new Stroke(crosses, Colours.withOpacity(theme.muted, 0.6), 1.1));
    }

    /** A pull per unit tension is a length, drawn at a quarter of its size. */
    List<Rod> arrow(Force pull) {
        return Rod.arrow(pull.at(), pull.vector().times(0.25), 0.045 * size, Theme.HIGHLIGHT);
    }

    void addProbe(DrawnFilm.Pin probe, List<Stroke> strokes, List<Rod> rods) {
        SurfacePoint point = probe.point();
        Vec3 foot = probe.at();
        Vec3 first = point.principalDirection();
        rods.add(Rod.ball(foot, 4, theme.wire));
        rods.addAll(Rod.arrow(foot, point.normal().times(0.2 * size), 0.045 * size, theme.wire));
        addCircle(strokes, foot, first, point.normal(), point.maxCurvature(), Theme.HIGHLIGHT);
        addCircle(strokes, foot, point.normal().cross(first), point.normal(), point.minCurvature(), Theme.GREEN);
    }

    /** Bold where it touches the surface, and thin beyond; a circle far too large for the picture is cut short. */
    private void addCircle(List<Stroke> strokes, Vec3 foot, Vec3 tangent, Vec3 normal, double curvature, int colour) {
        double k = Math.abs(curvature) * size < 1e-6 ? 1e-6 / size : curvature;
        DoubleFunction<List<Segment>> arc = reach -> Segment.chain(CURVE_PIECES, i -> {
            double angle = Math.min(Math.PI, Math.abs(k) * reach) * (2.0 * i / CURVE_PIECES - 1);
            return foot.plus(Math.sin(angle) / k, tangent).plus((1 - Math.cos(angle)) / k, normal);
        });
        strokes.add(new Stroke(arc.apply(0.17 * size), colour, 2.8));
        strokes.add(new Stroke(arc.apply(2 * size), Colours.withOpacity(colour, 0.7), 1.1));
    }
}
