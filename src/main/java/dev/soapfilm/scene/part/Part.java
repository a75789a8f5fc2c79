package dev.soapfilm.scene.part;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** A piece of wire that the user gave as one. Parts are immutable values. */
public sealed interface Part permits CornerPart, DrawnPart, FormulaPart, SampledPart {
    /**
     * Its wire.
     *
     * @param names gives the name of each of its corners
     * @throws dev.soapfilm.geometry.BadInputException if it has no shape, as when a curve is open
     */
    Network network(IntFunction<String> names);

    Part placed(Placement placement);

    /** The points that the user can move one by one. */
    default List<Vec3> corners() {
        return List.of();
    }

    /** The names in its formulas. */
    default Set<String> parameters() {
        return Set.of();
    }

    /** This part with its formulas worked out for these values. */
    default Part withValues(Map<String, Double> values) {
        return this;
    }

    /** A few words for a caption. */
    String describe();
}
