package dev.soapfilm.scene;

import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.stream.IntStream;

/** The three ways in which a closed wire can visit the four corners of a tetrahedron. */
public enum Route implements Keyed {
    ABCD,
    ABDC,
    ACBD;

    /** The labelled point (0 for A) that the wire visits at a position along it. */
    private int point(int position) {
        return name().charAt(position % 4) - 'A';
    }

    List<Network.Link> links() {
        return IntStream.range(0, 4)
                .mapToObj(k -> new Network.Link(point(k), point(k + 1)))
                .toList();
    }

    /** Such as "A–B–D–C". */
    public String label() {
        return String.join("–", name().split("", 4));
    }
}
