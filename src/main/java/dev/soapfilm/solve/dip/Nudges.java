package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Leads from one film to its neighbours, as a demonstrator does by blowing along a line until it closes. */
final class Nudges {
    private static final int MOST_FOR_A_FILM = 8;

    /** Lines that agree this well in length and place, in units of the wire, are taken to be congruent. */
    private static final double ALIKE = 0.004;

    private Nudges() {}

    /** The shortest lines that join two tetrahedral points, one of each kind, by the numbers of their nodes. */
    static List<List<Integer>> lines(Chain chain) {
        List<List<Integer>> inner = chain.sheets().tripleLines().stream()
                .filter(line -> ends(chain, line).allMatch(end -> end.kind() == Kind.TETRAHEDRAL_POINT))
                .sorted(Comparator.comparingDouble(line -> span(chain, line).length()))
                .toList();
        List<List<Integer>> chosen = new ArrayList<>();
        for (List<Integer> line : inner) {
            boolean known = chosen.stream()
                    .anyMatch(other -> Math.abs(span(chain, line).length()
                                            - span(chain, other).length())
                                    < ALIKE
                            && Math.abs(remoteness(chain, line) - remoteness(chain, other)) < ALIKE);
            if (!known && chosen.size() < MOST_FOR_A_FILM) {
                chosen.add(line);
            }
        }
        return chosen;
    }

    private static Stream<Node> ends(Chain chain, List<Integer> line) {
        return Stream.of(line.get(0), line.get(line.size() - 1)).map(chain.nodes::get);
    }

    private static Vec3 span(Chain chain, List<Integer> line) {
        return chain.nodes.get(line.get(line.size() - 1)).position.minus(chain.nodes.get(line.get(0)).position);
    }

    private static Vec3 middle(Chain chain, List<Integer> line) {
        return chain.nodes.get(line.get(0)).position.plus(0.5, span(chain, line));
    }

    /** The mean distance from the wire. */
    private static double remoteness(Chain chain, List<Integer> line) {
        Vec3 middle = middle(chain, line);
        return chain.nodes.stream()
                .filter(node -> node.corner != Node.NONE)
                .mapToDouble(corner -> corner.position.distanceTo(middle))
                .average()
                .orElse(0);
    }

    /** Shrinks a line to its middle, from where it opens another way. */
    static Chain closed(Chain chain, List<Integer> line) {
        Node kept = chain.nodes.get(line.get(0));
        Vec3 middle = middle(chain, line);
        kept.vanished = span(chain, line).unit();
        kept.position = middle;
        line.stream().map(chain.nodes::get).filter(node -> node != kept).forEach(node -> chain.merge(node, kept));
        return chain;
    }
}
