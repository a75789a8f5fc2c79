package dev.soapfilm.solve.dip;

import dev.soapfilm.mesh.Sheets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Gives a chain the most general flows that its film allows, which is how soap behaves: a generator for each sheet, a
 * relation for each line, and 2g = 0 for a one-sided sheet.
 */
final class FilmGroup {
    private FilmGroup() {}

    /** Replaces the flows. The popped faces' sheets go, and take along those that only they held. */
    static void derive(Chain chain, List<Face> popped) {
        Sheets sheets = chain.sheets();
        Relations relations = new Relations(sheets.count());
        popped.forEach(face -> relations.add(Map.of(sheets.sheetOf(face.index), 1L)));
        IntStream.range(0, sheets.count())
                .filter(sheets::isOneSided)
                .forEach(sheet -> relations.add(Map.of(sheet, 2L)));
        for (Node node : chain.nodes) {
            Link link = node.link();
            for (int spoke = 0; spoke < link.valences.length; spoke++) {
                Node end = link.neighbours[spoke];
                if (link.valences[spoke] != 2 && node.index < end.index && !node.isWiredTo(end)) {
                    Map<Integer, Long> terms = new TreeMap<>();
                    for (Face face : node.facesWith(end)) {
                        terms.merge(
                                sheets.sheetOf(face.index), sign(sheets, face) * face.direction(node, end), Long::sum);
                    }
                    relations.add(terms);
                }
            }
        }
        long[] flows = relations.generalSolution();
        for (Face face : chain.faces) {
            long flow = sign(sheets, face) * flows[sheets.sheetOf(face.index)];
            face.coefficient = new Coefficient(flow, face.coefficient.air());
            if (face.isRemoved()) {
                chain.remove(face);
            }
        }
        leaveBareWire(chain);
    }

    private static long sign(Sheets sheets, Face face) {
        return sheets.isTurned(face.index) ? -1 : 1;
    }

    private static void leaveBareWire(Chain chain) {
        for (WireSegment segment : chain.segments()) {
            if (Chain.boundary(segment.from(), segment.to()).isZero()) {
                chain.removeSegment(segment);
            }
        }
        chain.nodes.stream().filter(node -> !node.isOnWire()).forEach(node -> node.corner = Node.NONE);
        chain.compact();
    }
}
