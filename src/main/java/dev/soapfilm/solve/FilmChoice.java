package dev.soapfilm.solve;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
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
    public static final int MAX_BUBBLES = 8;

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
                > MAX_BUBBLES) {
            throw new BadInputException("A film can hold at most " + MAX_BUBBLES + " bubbles.");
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

    /** The choice that leads back to a result's film, however that was reached. */
    public static FilmChoice of(FilmResult result) {
        return result.film()
                .baseMesh()
                .map(mesh -> new FilmChoice(0, mesh, List.of()))
                .orElse(USUAL);
    }

    public FilmChoice then(Action action) {
        return new FilmChoice(
                rank, mesh, Stream.concat(actions.stream(), Stream.of(action)).toList());
    }

    /** Those of the mesh's bubbles, then those that are to be blown. */
    public List<Double> volumes() {
        List<Double> volumes = new ArrayList<>();
        if (mesh != null) {
            mesh.bubbles().forEach(bubble -> volumes.add(bubble.volume()));
        }
        actions.stream().filter(Blow.class::isInstance).forEach(action -> volumes.add(((Blow) action).volume()));
        return volumes;
    }

    /** The same with one of the {@link #volumes} changed. */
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
