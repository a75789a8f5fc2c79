package dev.soapfilm.solve;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.dip.Dipping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which of a wire's films is meant, and what is then done to it.
 *
 * @param rank its place in the list of the films that are found, from 1; or 0 for the usual one
 * @param mesh if there is one, the film that these triangles settle into, whatever the rank
 */
public record FilmChoice(int rank, @Nullable BaseMesh mesh, List<Action> actions) {
    public static final FilmChoice USUAL = new FilmChoice(0, null, List.of());

    /** Something that a demonstrator does to a film. */
    public sealed interface Action permits Pop, Blow {}

    /** Removes the sheet that is nearest to a point. */
    public record Pop(Vec3 at) implements Action {
        public Pop {
            requireFinite(at);
        }
    }

    /** Traps air at a point, or for null at the film's central junction. */
    public record Blow(double volume, @Nullable Vec3 at) implements Action {
        public Blow {
            requireVolume(volume);
            requireFinite(at == null ? Vec3.ZERO : at);
        }
    }

    public FilmChoice {
        actions = List.copyOf(actions);
        if (rank < 0) {
            throw new BadInputException("Films are counted from 1, so there is no film " + rank + ".");
        }
        if (actions.stream().filter(Blow.class::isInstance).count()
                        + (mesh == null ? 0 : mesh.bubbles().size())
                > Dipping.MAX_BUBBLES) {
            throw new BadInputException("A film can hold at most " + Dipping.MAX_BUBBLES + " bubbles.");
        }
    }

    private static void requireVolume(double volume) {
        if (!(volume > 0 && Double.isFinite(volume))) {
            throw new BadInputException("A bubble's volume must be positive and finite, but it is " + volume + ".");
        }
    }

    private static void requireFinite(Vec3 point) {
        if (!(point.length() < 1e70)) {
            throw new BadInputException("A place on a film must have finite coordinates of at most 1e60.");
        }
    }

    public static FilmChoice of(BaseMesh mesh) {
        return new FilmChoice(0, mesh, List.of());
    }

    public FilmChoice then(Action action) {
        return new FilmChoice(
                rank, mesh, Stream.concat(actions.stream(), Stream.of(action)).toList());
    }

    /** The volumes of the mesh's bubbles, then of those that are to be blown. */
    public List<Double> volumes() {
        List<Double> volumes = new ArrayList<>();
        if (mesh != null) {
            mesh.bubbles().forEach(bubble -> volumes.add(bubble.volume()));
        }
        actions.stream().filter(Blow.class::isInstance).forEach(action -> volumes.add(((Blow) action).volume()));
        return volumes;
    }

    /** Points that span about as much room as its bubbles take. One that has no place is taken to be at this centre. */
    public List<Vec3> bubbleExtent(Vec3 centre) {
        List<Vec3> points = new ArrayList<>();
        if (mesh != null && !mesh.bubbles().isEmpty()) {
            for (int axis = 0; axis < 3; axis++) {
                Comparator<Vec3> along = Comparator.comparingDouble(Vec3.axis(axis)::dot);
                points.addAll(
                        List.of(Collections.min(mesh.positions(), along), Collections.max(mesh.positions(), along)));
            }
        }
        for (Action action : actions) {
            if (action instanceof Blow blow) {
                double radius = Math.cbrt(0.75 * blow.volume() / Math.PI);
                for (int side = 0; side < 6; side++) {
                    points.add(Objects.requireNonNullElse(blow.at(), centre)
                            .plus(side < 3 ? radius : -radius, Vec3.axis(side % 3)));
                }
            }
        }
        return points;
    }

    /** This choice with one of the {@link #volumes} changed. */
    public FilmChoice withVolume(int index, double volume) {
        requireVolume(volume);
        int bubble = mesh == null ? 0 : mesh.bubbles().size();
        if (mesh != null && index < bubble) {
            return new FilmChoice(rank, mesh.withVolume(index, volume), actions);
        }
        List<Action> changed = new ArrayList<>();
        for (Action action : actions) {
            changed.add(action instanceof Blow blow && bubble++ == index ? new Blow(volume, blow.at()) : action);
        }
        return new FilmChoice(rank, mesh, changed);
    }
}
