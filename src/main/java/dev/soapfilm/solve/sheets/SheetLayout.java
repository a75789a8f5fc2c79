package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Sheets;
import dev.soapfilm.solve.mesh.LevelMesh;
import dev.soapfilm.wire.Network;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a film, its iterates and its comparison surface have in common: a base mesh on a wire, with the way that each
 * triangle is to face. A {@link Place} in the base mesh names the same point on all of them.
 */
final class SheetLayout {
    private static final int KEPT_SPLITS = 4;

    final Network network;
    final BaseMesh base;
    final Sheets sheets;

    /** Gives the mesh's vertices their u and v, if they have any. */
    final @Nullable Chart chart;

    private final BitSet walls = new BitSet();
    private final BitSet inward = new BitSet();
    private final Map<Integer, Triangulation> splits = new ConcurrentHashMap<>();

    SheetLayout(Network network, BaseMesh base, @Nullable Chart chart) {
        this.network = network;
        this.base = base;
        this.chart = chart;
        sheets = base.sheets(network);
        for (BaseMesh.Bubble bubble : base.bubbles()) {
            for (int triangle = 0; triangle < base.triangles().size(); triangle++) {
                int side = bubble.sides().get(triangle);
                if (side != 0 && !isBubbleWall(sheets.sheetOf(triangle))) {
                    walls.set(sheets.sheetOf(triangle));
                    inward.set(sheets.sheetOf(triangle), side < 0 != sheets.isTurned(triangle));
                }
            }
        }
    }

    boolean isBubbleWall(int sheet) {
        return walls.get(sheet);
    }

    /** Whether a triangle is shown reversed, so that its sheet faces one way, and a wall out of its first bubble. */
    boolean isReversed(int triangle) {
        return sheets.isTurned(triangle) != inward.get(sheets.sheetOf(triangle));
    }

    /** Into how many parts each side must be cut to give about so many triangles. */
    int partsFor(double triangles) {
        return (int) Math.max(
                1, Math.round(Math.sqrt(triangles / Math.max(1, base.triangles().size()))));
    }

    /** A layout whose base is this one's cut into parts, with its vertices where a function puts them. */
    SheetLayout finer(int parts, Function<Triangulation, List<Vec3>> positions) {
        Triangulation split = split(parts);
        return new SheetLayout(
                network,
                split.mesh.toBaseMesh().movedTo(positions.apply(split)),
                chart == null ? null : chart.on(split));
    }

    /** The base mesh with each side cut into equal parts. A replay asks for the same at every step, so some are kept. */
    Triangulation split(int parts) {
        if (splits.size() >= KEPT_SPLITS && !splits.containsKey(parts)) {
            splits.clear();
        }
        return splits.computeIfAbsent(
                parts,
                unused -> new Triangulation(this, LevelMesh.of(network, base).split(parts)));
    }
}
