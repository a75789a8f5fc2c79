package dev.soapfilm.solve.dip;

/** The stretch of an edge of the wire between two neighbouring nodes, in the edge's direction. */
record WireSegment(Node from, Node to, int edge) {
    Node other(Node end) {
        return end == from ? to : from;
    }

    /** The edge's parameter a share of the way along. */
    double parameter(double share) {
        double start = from.corner == Node.NONE ? from.t : 0;
        double end = to.corner == Node.NONE ? to.t : 1;
        return start + share * (end - start);
    }

    double parameterAt(Node end) {
        return parameter(end == from ? 0 : 1);
    }

    double length() {
        return from.distanceTo(to);
    }
}
