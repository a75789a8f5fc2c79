package dev.soapfilm.figure;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;

/** Finds each corner's letter a place that is close, off the wires, and clear of all other lettering. */
final class CornerLabels {
    /** A corner with more than this many others within {@link #CROWD_REACH} points gets no letter. */
    private static final int MOST_NEIGHBOURS = 3;

    private static final double CROWD_REACH = 26;
    private static final int DIRECTIONS = 24;
    private static final int RINGS = 4;
    private static final double REACH = 8.5;

    private final Box stage;
    private final double unit;
    private final Vec3 centre;
    private final List<Vec3> pixels;
    private final List<Box> taken;

    /** The wires in the picture, each as a chain of pixels. */
    private final List<List<Vec3>> wires;

    /** A letter, the box that it fills, and the pixel of its corner. */
    record Label(String name, Box box, Vec3 corner) {}

    private CornerLabels(
            Wireframe wireframe, List<Wireframe.Corner> corners, Projection projection, List<Box> taken, double unit) {
        this.unit = unit;
        this.taken = new ArrayList<>(taken);
        stage = projection.stage();
        centre = pixel(wireframe.centre(), projection);
        pixels = corners.stream()
                .map(corner -> pixel(corner.position(), projection))
                .toList();
        wires = wireframe.wires().stream()
                .map(wire ->
                        wire.stream().map(point -> pixel(point, projection)).toList())
                .toList();
        pixels.forEach(at -> this.taken.add(Box.around(at.x(), at.y(), 7 * unit)));
    }

    /** The corners on the stage, or none if they are too many to name. */
    static List<Wireframe.Corner> inView(Wireframe wireframe, Projection projection) {
        List<Wireframe.Corner> corners = wireframe.corners().stream()
                .filter(corner -> projection.shows(corner.position()))
                .toList();
        return corners.size() > Figure.MOST_LETTERS ? List.of() : corners;
    }

    /** The letter of a corner that is hidden, is in a crowd or has no free place is left out. */
    static List<Label> place(Wireframe wireframe, Layout.Cell cell, List<Box> lettering, double unit) {
        List<Wireframe.Corner> corners = inView(wireframe, cell.projection()).stream()
                .filter(corner -> !cell.hidden().contains(corner.position()))
                .toList();
        List<Label> labels = new ArrayList<>();
        if (!corners.isEmpty()) {
            CornerLabels places = new CornerLabels(wireframe, corners, cell.projection(), lettering, unit);
            for (int k = 0; k < corners.size(); k++) {
                places.add(corners.get(k).name(), places.pixels.get(k), labels);
            }
        }
        return labels;
    }

    private void add(String name, Vec3 at, List<Label> labels) {
        if (pixels.stream()
                        .filter(other -> other.distanceTo(at) < CROWD_REACH * unit)
                        .count()
                > MOST_NEIGHBOURS + 1) {
            return;
        }
        Vec3 outwards = at.minus(centre).minus(new Vec3(0, 1e-3, 0)).unit();
        Box best = null;
        double least = Double.POSITIVE_INFINITY;
        // No place costs less than 0.6 of its distance, so the outer rings are seldom looked at.
        for (int option = 0;
                option < RINGS * DIRECTIONS && least > 0.6 * distance(option) * unit * (1 + 1e-9);
                option++) {
            Vec3 middle = candidate(at, outwards, option);
            double widening = 0.5 * REACH * unit * (name.length() - 1);
            Box place = Box.around(middle.x(), middle.y(), REACH * unit).inset(-widening, 0, -widening, 0);
            double cost = cost(middle, at, outwards);
            if (cost < least && isFree(place)) {
                cost += isOnWire(middle) ? 20 * unit : 0;
                best = cost < least ? place : best;
                least = Math.min(cost, least);
            }
        }
        if (best != null) {
            taken.add(best);
            labels.add(new Label(name, best, at));
        }
    }

    private static Vec3 pixel(Vec3 point, Projection projection) {
        return projection.toScreen(point).with(2, 0);
    }

    private static int distance(int option) {
        return 22 + 13 * (option / DIRECTIONS);
    }

    private Vec3 candidate(Vec3 at, Vec3 outwards, int option) {
        double angle = 2 * Math.PI * option / DIRECTIONS;
        return at.plus(
                distance(option) * unit, outwards.times(Math.cos(angle)).plus(Math.sin(angle), Vec3.Z.cross(outwards)));
    }

    private boolean isFree(Box place) {
        return stage.contains(place.x(), place.y())
                && stage.contains(place.right(), place.bottom())
                && taken.stream().allMatch(other -> other.overlap(place) == 0);
    }

    private boolean isOnWire(Vec3 place) {
        for (List<Vec3> wire : wires) {
            for (int k = 1; k < wire.size(); k++) {
                Vec3 from = wire.get(k - 1), along = wire.get(k).minus(from);
                double share = place.minus(from).dot(along) / Math.max(along.dot(along), 1e-9);
                if (from.plus(Math.max(0, Math.min(1, share)), along).distanceTo(place) < (REACH + 3) * unit) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Being nearer to another corner than to its own is the worst, since the letter would then be misread. */
    private double cost(Vec3 place, Vec3 corner, Vec3 outwards) {
        double distance = place.distanceTo(corner);
        double nearest = pixels.stream().mapToDouble(place::distanceTo).min().orElse(distance);
        return distance - 0.4 * place.minus(corner).dot(outwards) + 6 * (distance - nearest);
    }
}
