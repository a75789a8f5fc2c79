package dev.soapfilm.figure;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;

/** Finds each corner's letter a place that is close, outside the wires, and clear of all other lettering. */
final class CornerLabels {
    private static final int DIRECTIONS = 24;
    private static final double REACH = 8.5;

    private CornerLabels() {}

    /** A letter, the box that it fills, and the pixel of its corner. */
    record Label(String name, Box box, Vec3 corner) {}

    /** A letter that has no free place is left out. */
    static List<Label> place(Wireframe wireframe, Projection projection, List<Box> lettering, double unit) {
        List<Wireframe.Corner> corners = wireframe.corners().stream()
                .filter(corner -> isShown(corner.position(), projection))
                .toList();
        List<Vec3> pixels = corners.stream()
                .map(corner -> projection.toScreen(corner.position()).with(2, 0))
                .toList();
        List<Box> taken = new ArrayList<>(lettering);
        pixels.forEach(at -> taken.add(Box.around(at.x(), at.y(), 7 * unit)));
        Vec3 centre = projection.toScreen(wireframe.centre()).with(2, 0);
        List<Label> labels = new ArrayList<>();
        for (int k = 0; k < corners.size(); k++) {
            Vec3 at = pixels.get(k);
            Vec3 outwards = at.minus(centre).minus(new Vec3(0, 1e-3, 0)).unit();
            Box best = null;
            double least = Double.POSITIVE_INFINITY;
            // No place costs less than 0.6 of its distance, so the outer rings are seldom looked at.
            for (int option = 0;
                    option < 4 * DIRECTIONS && least > 0.6 * distance(option) * unit * (1 + 1e-9);
                    option++) {
                Box place = candidate(at, outwards, option, unit);
                double cost = cost(new Vec3(place.centreX(), place.centreY(), 0), at, outwards, pixels);
                if (cost < least && isFree(place, projection.stage(), taken)) {
                    best = place;
                    least = cost;
                }
            }
            if (best != null) {
                taken.add(best);
                labels.add(new Label(corners.get(k).name(), best, at));
            }
        }
        return labels;
    }

    private static boolean isShown(Vec3 point, Projection projection) {
        Vec3 at = projection.toScreen(point);
        return projection.isBeforeEye(projection.toView(point))
                && projection.stage().contains(at.x(), at.y());
    }

    private static int distance(int option) {
        return 22 + 13 * (option / DIRECTIONS);
    }

    private static Box candidate(Vec3 at, Vec3 outwards, int option, double unit) {
        double angle = 2 * Math.PI * option / DIRECTIONS;
        Vec3 middle = at.plus(
                distance(option) * unit, outwards.times(Math.cos(angle)).plus(Math.sin(angle), Vec3.Z.cross(outwards)));
        return Box.around(middle.x(), middle.y(), REACH * unit);
    }

    private static boolean isFree(Box place, Box stage, List<Box> taken) {
        return stage.contains(place.x(), place.y())
                && stage.contains(place.right(), place.bottom())
                && taken.stream().allMatch(other -> other.overlap(place) == 0);
    }

    /** Being nearer to another corner than to its own is the worst, since the letter would then be misread. */
    private static double cost(Vec3 place, Vec3 corner, Vec3 outwards, List<Vec3> corners) {
        double distance = place.distanceTo(corner);
        double nearest = corners.stream().mapToDouble(place::distanceTo).min().orElse(distance);
        return distance - 0.4 * place.minus(corner).dot(outwards) + 6 * (distance - nearest);
    }
}
