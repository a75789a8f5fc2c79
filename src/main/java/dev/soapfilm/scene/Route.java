package dev.soapfilm.scene;

import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Quadrilateral;

/** The three ways in which a closed wire can visit the four corners of a tetrahedron. */
public enum Route implements Keyed {
    ABCD,
    ABDC,
    ACBD;

    /** The labelled point (0 for A) that the wire visits at a position along it. */
    public int point(int position) {
        return name().charAt(position % 4) - 'A';
    }

    /** The position along the wire of a labelled point. */
    int position(int point) {
        return name().indexOf('A' + point);
    }

    public Quadrilateral through(Quadrilateral points) {
        return new Quadrilateral(
                points.corner(point(0)), points.corner(point(1)), points.corner(point(2)), points.corner(point(3)));
    }

    /** Such as "A–B–D–C". */
    public String label() {
        return String.join("–", name().split("", 4));
    }

    /** Such as "BD". */
    public String edgeName(int wire) {
        return Quadrilateral.cornerName(point(wire)) + Quadrilateral.cornerName(point(wire + 1));
    }
}
