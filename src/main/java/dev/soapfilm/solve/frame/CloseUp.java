package dev.soapfilm.solve.frame;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.triangles.MeshRelaxation;
import dev.soapfilm.solve.triangles.Net;
import dev.soapfilm.solve.triangles.Scaffold;
import dev.soapfilm.solve.triangles.Subdivision;
import java.util.ArrayList;
import java.util.List;

/**
 * The films round one free point, solved afresh on a finer net with their outline held. Point 0 is the free point.
 *
 * <p>A film's corner there has the angle α = 109.47°, so the lines turn like r^(π/α - 1) = r^0.64: without bound in
 * curvature, and by several degrees within the last segment of an even net. Their tangents need such close-ups.
 *
 * @param lineEnds the points to which the four lines lead
 */
record CloseUp(Net net, List<Integer> lineEnds) {
    private static final int PARTS = 6;
    private static final double TOLERANCE = 1e-4;
    private static final int STEPS = 20;

    /** The part of each face at a point that is within a share of its sides from that point. */
    static CloseUp of(Net net, int point, List<Integer> lineEnds, double share) {
        List<Scaffold.Face> whole = net.subdivision().scaffold().faces();
        List<Integer> kept = new ArrayList<>(List.of(point));
        List<Scaffold.Face> faces = new ArrayList<>();
        List<Scaffold.Rim> rims = new ArrayList<>();
        List<int[]> sources = new ArrayList<>();
        for (int side = 0; side < 3 * whole.size(); side++) {
            Scaffold.Face face = whole.get(side / 3);
            if (face.corners().corner(side) == point) {
                int from = number(kept, face.corners().corner(side + 1));
                int to = number(kept, face.corners().corner(side + 2));
                faces.add(new Scaffold.Face(new Triangle(0, from, to), face.sheet(), face.flat()));
                rims.add(new Scaffold.Rim(from, to, 0, null));
                sources.add(new int[] {side / 3, side % 3});
            }
        }
        Subdivision subdivision =
                new Subdivision(new Scaffold(List.of(), faces, rims, Scaffold.Chart.PLAIN), PARTS, true);
        Vec3 origin = net.position(net.subdivision().chain(point, lineEnds.get(0))[0]);
        Net start = subdivision.net(place -> {
            int[] source = sources.get(place.face());
            double[] weights = {
                1 - share * (place.second() + place.third()), share * place.second(), share * place.third()
            };
            return net.position(
                            new Scaffold.Place(source[0], weights[(4 - source[1]) % 3], weights[(5 - source[1]) % 3]))
                    .minus(origin);
        });
        List<Integer> ends = lineEnds.stream().map(kept::indexOf).toList();
        MeshRelaxation relaxation = new MeshRelaxation(
                subdivision, ends.stream().map(end -> subdivision.chain(0, end)).toList(), (now, residual) -> true);
        return new CloseUp(
                relaxation
                        .settle(start, Double.POSITIVE_INFINITY, TOLERANCE, STEPS)
                        .net(),
                ends);
    }

    private static int number(List<Integer> kept, int point) {
        if (!kept.contains(point)) {
            kept.add(point);
        }
        return kept.indexOf(point);
    }

    CloseUp closer() {
        return of(net, 0, lineEnds, 2.0 / PARTS);
    }
}
