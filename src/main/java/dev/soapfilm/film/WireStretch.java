package dev.soapfilm.film;

/** Joins two vertices of a mesh along an edge of the wire, from one t to another. Past a loop's seam, t is over 1. */
public record WireStretch(int from, int to, int edge, double start, double end) {
    public BaseMesh.Anchor at(double share) {
        double t = start + share * (end - start);
        return new BaseMesh.Anchor(edge, t > 1 ? t - 1 : t);
    }

    public WireStretch reversed() {
        return new WireStretch(to, from, edge, end, start);
    }
}
