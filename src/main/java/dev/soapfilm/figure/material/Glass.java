package dev.soapfilm.figure.material;

import dev.soapfilm.colour.ColourTable;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;

/**
 * Tinted glass, which grows denser as it turns edge on. Columns are the cosine of the angle of view. Rows are the light:
 * the lower ones in the tint of a film, and the upper ones in that of a bubble's wall. A normal and its opposite give one
 * colour, so a one-sided sheet shows no seam.
 */
public record Glass(Theme theme, IntPredicate isOnBubble) implements Material {
    private static final int ROWS = 192;

    /** The share of the rows that each tint takes. The gap keeps a texture's filter from mixing the two. */
    private static final double TINT_ROWS = 0.49;

    /** Light above this is a highlight, which whitens the glass. */
    private static final double FULL_LIGHT = 0.6;

    /** An edge is no denser than glass at this cosine, so that a line behind it still shows. */
    private static final double STEEPEST = 0.2;

    private static final Coordinate FACING = Coordinate.uniform(0, 1, List.of(Response.toEye(Math::abs)));

    /** The responses to the lamps, whose sum is from 0 to 1. */
    private static final List<Response> LIGHT = List.of(
            Response.toLamp(Studio.KEY, cosine -> 0.5 * cosine * cosine),
            Response.toSky(cosine -> 0.1 * cosine * cosine),
            Response.highlight(new Vec3(-0.55, 0.6, 0.58), 0.4, 20),
            Response.highlight(new Vec3(0.85, 0.35, -0.1), 0.45, 26));

    private static final Map<Theme, ColourTable> TABLES = new ConcurrentHashMap<>();

    /** The colours in shade and in full light, and the opacity face on. */
    private record Tint(int shaded, int lit, double opacity) {
        int at(double cosine, double light) {
            int body = Colours.mix(shaded, lit, Math.min(1, light / FULL_LIGHT));
            double density = 1 - Math.pow(1 - opacity, 1 / Math.max(STEEPEST, cosine));
            double shine = Math.max(0, light - FULL_LIGHT) / (1 - FULL_LIGHT);
            return Colours.mix(Colours.mix(0, body, density), 0xffffffff, 0.42 * shine * shine);
        }
    }

    @Override
    public ColourTable table(boolean front) {
        return TABLES.computeIfAbsent(theme, Glass::table);
    }

    private static ColourTable table(Theme theme) {
        boolean dark = theme == Theme.DARK;
        Tint film = dark ? new Tint(0xff2f74e0, 0xff7fd0ff, 0.17) : new Tint(0xff1659c4, 0xff45b0ff, 0.17);
        Tint bubble = dark ? new Tint(0xfff08a1c, 0xffffd27a, 0.34) : new Tint(0xfff5820d, 0xffffc247, 0.36);
        return new ColourTable(
                ROWS,
                (column, row) -> row < 0.5
                        ? film.at(column, Math.min(1, row / TINT_ROWS))
                        : bubble.at(column, Math.max(0, 1 - (1 - row) / TINT_ROWS)));
    }

    @Override
    public Coordinate column() {
        return FACING;
    }

    @Override
    public Coordinate row() {
        return new Coordinate(
                vertex -> isOnBubble.test(vertex) ? 1 - TINT_ROWS : 0, (vertex, front) -> TINT_ROWS, LIGHT);
    }

    @Override
    public boolean isTranslucent() {
        return true;
    }
}
