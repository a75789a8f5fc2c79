package dev.soapfilm.film;

import dev.soapfilm.mesh.Sheets;
import dev.soapfilm.wire.Network;
import java.util.stream.IntStream;

/**
 * How a film hangs together.
 *
 * @param sheets the smooth pieces between wires and triple lines
 * @param tetrahedralPoints where four triple lines meet
 * @param orientable whether every sheet has two sides
 */
public record Topology(int sheets, int tripleLines, int tetrahedralPoints, boolean orientable) {
    public static final Topology ONE_SHEET = new Topology(1, 0, 0, true);

    public static Topology of(Network network, BaseMesh mesh) {
        return of(mesh.sheets(network));
    }

    public static Topology of(Sheets sheets) {
        return new Topology(
                sheets.count(),
                sheets.tripleLines().size(),
                sheets.tetrahedralPoints().size(),
                IntStream.range(0, sheets.count()).noneMatch(sheets::isOneSided));
    }
}
