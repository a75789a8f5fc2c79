package dev.soapfilm.figure.material;

import dev.soapfilm.colour.ColourTable;
import dev.soapfilm.colour.Colours;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A plain colour for each side, under the studio's light. The colours may be translucent.
 *
 * @param occlusion the shade in the hollows of the surface, if it has any
 */
public record Matte(int front, int back, @Nullable Occlusion occlusion) implements Material {
    private static final Map<Integer, ColourTable> TABLES = new ConcurrentHashMap<>();

    @Override
    public ColourTable table(boolean frontSide) {
        return TABLES.computeIfAbsent(
                frontSide ? front : back,
                colour -> new ColourTable(
                        1,
                        (column, row) -> Colours.mix(
                                0,
                                Colours.lit(colour, Studio.BRIGHTEST * column),
                                Colours.channel(colour, 3) / 255.0)));
    }

    @Override
    public Coordinate column() {
        return new Coordinate(
                vertex -> 0,
                (vertex, frontSide) ->
                        (occlusion == null ? 1 : occlusion.openness(vertex, frontSide)) / Studio.BRIGHTEST,
                Studio.LIGHT);
    }

    @Override
    public boolean isTranslucent() {
        return Colours.channel(front, 3) < 255;
    }
}
