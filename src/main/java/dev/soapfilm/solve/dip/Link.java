package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.DisjointSets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The graph that a node's faces cut out of a small sphere round it. Each neighbour is at the end of a spoke. */
final class Link {
    final Node[] neighbours;

    /** The number of faces on each spoke. */
    final int[] valences;

    /** For each face of the star, the spoke on which its boundary leaves the node, and that on which it returns. */
    final int[] leaving;

    final int[] returning;
    final Kind kind;

    private final Node centre;

    /** For a sheet, the spokes in order round it. */
    private final int[] fan;

    Link(Node centre) {
        this.centre = centre;
        int faces = centre.star.size();
        Node[] found = new Node[2 * faces];
        int[] counts = new int[2 * faces];
        leaving = new int[faces];
        returning = new int[faces];
        int spokes = 0;
        for (int k = 0; k < 2 * faces; k++) {
            Face face = centre.star.get(k / 2);
            Node end = k % 2 == 0 ? face.after(centre) : face.before(centre);
            int spoke = 0;
            while (spoke < spokes && found[spoke] != end) {
                spoke++;
            }
            spokes = Math.max(spokes, spoke + 1);
            found[spoke] = end;
            counts[spoke]++;
            (k % 2 == 0 ? leaving : returning)[k / 2] = spoke;
        }
        neighbours = Arrays.copyOf(found, spokes);
        valences = Arrays.copyOf(counts, spokes);
        fan = centre.isOnWire() ? new int[0] : walkRound();
        kind = centre.isOnWire() ? kindOnWire() : fan.length > 0 ? Kind.SHEET : kindOfJunction();
    }

    /** Empty unless the link is one circle. */
    private int[] walkRound() {
        int count = valences.length;
        int[] sums = new int[count];
        for (int k = 0; k < leaving.length; k++) {
            if (valences[leaving[k]] != 2 || valences[returning[k]] != 2) {
                return new int[0];
            }
            sums[leaving[k]] += returning[k];
            sums[returning[k]] += leaving[k];
        }
        int[] order = new int[count];
        for (int k = 1; k < count; k++) {
            order[k] = k == 1 ? returning[0] : sums[order[k - 1]] - order[k - 2];
            if (order[k] == 0) {
                return new int[0];
            }
        }
        return order;
    }

    private Kind kindOnWire() {
        if (centre.corner != Node.NONE) {
            return Kind.CORNER;
        }
        for (int spoke = 0; spoke < valences.length; spoke++) {
            if (valences[spoke] != 2 && !centre.isWiredTo(neighbours[spoke])) {
                return Kind.SLIDING;
            }
        }
        int before = centre.valence(centre.segments.get(0).other(centre));
        int after = centre.valence(centre.segments.get(1).other(centre));
        return before == after && groups(false).size() <= 1 ? Kind.RIM : Kind.SLIDING;
    }

    private Kind kindOfJunction() {
        int lines = 0;
        for (int valence : valences) {
            if (valence != 2 && valence != 3) {
                return Kind.IRREGULAR;
            }
            lines += valence - 2;
        }
        if (groups(false).size() != 1) {
            return Kind.IRREGULAR;
        }
        if (lines == 2) {
            return Kind.TRIPLE_LINE;
        }
        return lines == 4 && groups(true).stream().map(this::linesOf).distinct().count() == 6
                ? Kind.TETRAHEDRAL_POINT
                : Kind.IRREGULAR;
    }

    private BitSet linesOf(BitSet faces) {
        BitSet lines = new BitSet();
        for (int k = faces.nextSetBit(0); k >= 0; k = faces.nextSetBit(k + 1)) {
            lines.set(leaving[k], valences[leaving[k]] == 3);
            lines.set(returning[k], valences[returning[k]] == 3);
        }
        return lines;
    }

    /** The faces of the star, grouped into its sheets or else into its connected parts. */
    List<BitSet> groups(boolean bySheet) {
        int faces = leaving.length;
        DisjointSets sets = new DisjointSets(faces + valences.length);
        for (int k = 0; k < 2 * faces; k++) {
            int spoke = (k % 2 == 0 ? leaving : returning)[k / 2];
            if (!bySheet || isSmooth(spoke)) {
                sets.join(k / 2, faces + spoke);
            }
        }
        List<BitSet> groups = new ArrayList<>();
        BitSet[] groupOf = new BitSet[faces];
        for (int k = 0; k < faces; k++) {
            int first = sets.representative(k);
            if (first == k) {
                groupOf[k] = new BitSet();
                groups.add(groupOf[k]);
            }
            groupOf[first].set(k);
        }
        return groups;
    }

    /** Every choice of one or more of the star's sheets, or none if it has more than so many. */
    List<BitSet> unionsOfSheets(int most) {
        List<BitSet> sheets = groups(true);
        List<BitSet> unions = new ArrayList<>();
        for (int choice = 1; sheets.size() <= most && choice < 1 << sheets.size(); choice++) {
            BitSet union = new BitSet();
            for (int k = 0; k < sheets.size(); k++) {
                if ((choice & (1 << k)) != 0) {
                    union.or(sheets.get(k));
                }
            }
            unions.add(union);
        }
        return unions;
    }

    boolean isSmooth(int spoke) {
        return valences[spoke] == 2 && !centre.isWiredTo(neighbours[spoke]);
    }

    /** The number of faces that a spoke has on a plain sheet. */
    int plainValence(int spoke) {
        return centre.isWiredTo(neighbours[spoke]) ? 1 : 2;
    }

    /** How many more faces the spokes have than those of a plain sheet. */
    int excess() {
        int excess = 0;
        for (int spoke = 0; spoke < valences.length; spoke++) {
            excess += valences[spoke] - plainValence(spoke);
        }
        return excess;
    }

    /** Twice the vector area of a sheet's faces. It goes round the fan, because their orientations need not agree. */
    Vec3 normal() {
        Vec3 sum = Vec3.ZERO;
        for (int k = 0; k < fan.length; k++) {
            Vec3 next = neighbours[fan[(k + 1) % fan.length]].position;
            sum = sum.plus(Face.normal(centre.position, neighbours[fan[k]].position, next));
        }
        return sum;
    }

    /** The neighbours along triple lines. */
    List<Node> alongLines() {
        List<Node> ends = new ArrayList<>(4);
        for (int spoke = 0; spoke < valences.length; spoke++) {
            if (valences[spoke] == 3) {
                ends.add(neighbours[spoke]);
            }
        }
        return ends;
    }
}
