package dev.soapfilm.solve.dip;

import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;

/**
 * Measures of a coarse film that turning and mirroring leave alone, in units of its wire.
 *
 * @param offset the distance of its centroid from the wire's
 * @param spread the root mean square distance of its points from the wire's centroid
 */
record Invariants(Topology topology, double area, double offset, double spread) {
    /** Two meshes of one film differ by less than these, in area as a share of it. */
    private static final double SAME_PLACE = 0.006;

    private static final double SAME_COARSE_AREA = 5e-5;

    static Invariants of(Chain chain) {
        Vec3 centre = Vec3.ZERO;
        double length = 0;
        for (WireSegment segment : chain.segments()) {
            centre = centre.plus(segment.length(), segment.from().position.towards(segment.to().position, 0.5));
            length += segment.length();
        }
        centre = centre.times(1 / length);
        Topology topology = Topology.of(chain.sheets());
        double area = chain.area();
        Vec3 offset = Vec3.ZERO;
        double squares = 0;
        for (Face face : chain.faces) {
            Vec3 way = face.centroid().minus(centre);
            offset = offset.plus(face.area() / area, way);
            squares += face.area() / area * way.dot(way);
        }
        return new Invariants(topology, area, offset.length(), Math.sqrt(squares));
    }

    /** Whether they are so alike that refining both is a waste, given how far the other's area is from the true one. */
    boolean repeats(Invariants other, double othersError) {
        return topology.equals(other.topology)
                && liesLike(other)
                && Math.abs(area - other.area) < SAME_COARSE_AREA * area + othersError / 2;
    }

    /**
     * Whether two films are congruent, given their refined areas. Sheets and lines are not compared, because a sliver
     * where a line grazes the wire may show on one mesh and not on another.
     */
    boolean isCongruent(Area own, Invariants other, Area others) {
        return topology.orientable() == other.topology.orientable()
                && liesLike(other)
                && Math.abs(own.value() - others.value())
                        <= own.errorEstimate() + others.errorEstimate() + 1e-9 * own.value();
    }

    private boolean liesLike(Invariants other) {
        return Math.abs(offset - other.offset) < SAME_PLACE && Math.abs(spread - other.spread) < SAME_PLACE;
    }
}
