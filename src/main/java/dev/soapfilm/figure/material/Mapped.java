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
    public double column(Sight sight) {
        return scale.share(valueAtVertex.applyAsDouble(sight.vertex()));
    }

    @Override
    public double row(Sight sight) {
        return shaded ? Math.min(1, (Studio.light(sight) - 0.22) / 0.62) : 1;
    }
}
