package dev.soapfilm.figure.material;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.ColourTable;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Palette;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;

/**
 * The colours of a heat map.
 *
 * @param shaded whether they darken a little as the surface turns from the light; if not, each pixel matches the bar
 */
public record Mapped(IntToDoubleFunction valueAtVertex, ColourScale scale, boolean shaded) implements Material {
    private static final double DARKEST = 0.42;

    /** Light of 0.22 gives the darkest row, and from 0.84 on the colours are those of the bar. */
    private static final Coordinate SHADE = Coordinate.uniform(-0.22 / 0.62, 1 / 0.62, Studio.LIGHT);

    private static final Map<Palette, ColourTable> TABLES = new ConcurrentHashMap<>();

    @Override
    public ColourTable table(boolean front) {
        return TABLES.computeIfAbsent(scale.palette(), palette -> {
            double[] lights = new double[256];
            Arrays.setAll(lights, level -> Math.pow(DARKEST + (1 - DARKEST) * level / 255, 1 / 2.2));
            return new ColourTable(
                    64, (column, row) -> Colours.mix(0xff000000, palette.colour(column), lights[(int) (255 * row)]));
        });
    }

    @Override
    public Coordinate column() {
        return Coordinate.fixed(vertex -> scale.share(valueAtVertex.applyAsDouble(vertex)));
    }

    @Override
    public Coordinate row() {
        return shaded ? SHADE : Coordinate.fixed(vertex -> 1);
    }
}
