package dev.soapfilm.figure.material;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * One coordinate of a vertex in a table of colours: its base, plus its gain times the sum of the responses. Only the
 * responses depend on the camera.
 */
public record Coordinate(IntToDoubleFunction base, Gain gain, List<Response> responses) {
    /** A factor for each side of each vertex. */
    public interface Gain {
        double at(int vertex, boolean front);
    }

    /** A coordinate that does not depend on the camera. */
    static Coordinate fixed(IntToDoubleFunction value) {
        return new Coordinate(value, (vertex, front) -> 0, List.of());
    }

    /** A coordinate with one rule for all vertices. */
    static Coordinate uniform(double base, double gain, List<Response> responses) {
        return new Coordinate(vertex -> base, (vertex, front) -> gain, responses);
    }

    public double at(Sight sight) {
        double sum = 0;
        for (int k = 0; k < responses.size(); k++) {
            sum += responses.get(k).at(sight);
        }
        return base.applyAsDouble(sight.vertex()) + gain.at(sight.vertex(), sight.front()) * sum;
    }
}
