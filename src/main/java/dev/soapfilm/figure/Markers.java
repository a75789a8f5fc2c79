package dev.soapfilm.figure;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Tiling;
import dev.soapfilm.scene.Section;
import dev.soapfilm.scene.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** What is drawn beside the surfaces: the wire frame, the cut, the pulls and the probe. */
final class Markers {
    private static final int CURVE_PIECES = 96;

    private final Tiling tiling;
    private final Quadrilateral boundary;
    private final Theme theme;

    Markers(Tiling tiling, Theme theme) {
        this.tiling = tiling;
        this.boundary = tiling.boundary();
        this.theme = theme;
    }

    List<Rod> frame() {
        List<Rod> rods = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            rods.add(new Rod(boundary.corner(k), boundary.corner(k + 1), 2.2, 2.2, theme.wire));
            rods.add(Rod.ball(boundary.corner(k), 6.5, theme.wire));
        }
        return rods;
    }

    /** The tetrahedron's two other edges, or the wires of the copies. */
    List<Stroke> frameLines() {
        if (tiling.copies().size() == 1) {
            List<Segment> diagonals =
                    List.of(new Segment(boundary.p1(), boundary.p3()), new Segment(boundary.p2(), boundary.p4()));
            return List.of(new Stroke(diagonals, Colours.withOpacity(theme.muted, 0.4), 1));
        }
        List<Segment> wires = new ArrayList<>();
        tiling.copies().forEach(copy -> wires.addAll(Segment.chain(4, k -> copy.move(boundary.corner(k)))));
        return List.of(new Stroke(wires, Colours.withOpacity(Theme.ON_SURFACE, 0.3), 0.9));
    }

    Stroke section(Patch patch, Section section, int colour) {
        return new Stroke(
                Segment.chain(CURVE_PIECES, i -> {
                    Spot spot = section.at(2.0 * i / CURVE_PIECES - 1);
                    return patch.position(spot.u(), spot.v());
                }),
                colour,
                2.4);
    }

    /** A pull per unit tension is a length, drawn at a quarter of its size. */
    List<Rod> pulls(Surface surface) {
        List<Rod> rods = new ArrayList<>();
        for (int wire = 0; wire < 4; wire++) {
            Vec3 middle = boundary.corner(wire).towards(boundary.corner(wire + 1), 0.5);
            rods.addAll(
                    Rod.arrow(middle, surface.pull(wire).times(0.25), 0.045 * boundary.diameter(), Theme.HIGHLIGHT));
        }
        return rods;
    }

    void addProbe(Patch patch, Spot spot, List<Stroke> strokes, List<Rod> rods) {
        SurfacePoint point = patch.sheet().surface().at(spot.u(), spot.v());
        Vec3 foot = patch.position(spot.u(), spot.v());
        Vec3 first = point.principalDirection();
        rods.add(Rod.ball(foot, 4, theme.wire));
        rods.addAll(Rod.arrow(
                foot, point.normal().times(0.2 * boundary.diameter()), 0.045 * boundary.diameter(), theme.wire));
        addCircle(strokes, foot, first, point.normal(), point.maxCurvature(), Theme.HIGHLIGHT);
        addCircle(strokes, foot, point.normal().cross(first), point.normal(), point.minCurvature(), Theme.GREEN);
    }

    /** Bold where it touches the surface, and thin beyond; a circle far too large for the picture is cut short. */
    private void addCircle(List<Stroke> strokes, Vec3 foot, Vec3 tangent, Vec3 normal, double curvature, int colour) {
        double size = boundary.diameter();
        double k = Math.abs(curvature) * size < 1e-6 ? 1e-6 / size : curvature;
        DoubleFunction<List<Segment>> arc = reach -> Segment.chain(CURVE_PIECES, i -> {
            double angle = Math.min(Math.PI, Math.abs(k) * reach) * (2.0 * i / CURVE_PIECES - 1);
            return foot.plus(Math.sin(angle) / k, tangent).plus((1 - Math.cos(angle)) / k, normal);
        });
        strokes.add(new Stroke(arc.apply(0.17 * size), colour, 2.8));
        strokes.add(new Stroke(arc.apply(2 * size), Colours.withOpacity(colour, 0.7), 1.1));
    }
}
