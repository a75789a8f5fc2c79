package dev.soapfilm.film;

/**
 * How a film hangs together.
 *
 * @param sheets the smooth pieces between wires and triple lines
 * @param tetrahedralPoints where four triple lines meet
 * @param orientable whether every sheet has two sides
 */
public record Topology(int sheets, int tripleLines, int tetrahedralPoints, boolean orientable) {
    public static final Topology ONE_SHEET = new Topology(1, 0, 0, true);
}
