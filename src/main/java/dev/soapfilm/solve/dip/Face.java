package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;

/** An oriented triangle of a chain. Its coefficient is zero once it has been removed. */
final class Face {
    final Node a;
    final Node b;
    final Node c;
    Coefficient coefficient;

    /** Its place in the chain's list. */
    int index;

    Face(Node a, Node b, Node c, Coefficient coefficient, int index) {
        this.a = a;
        this.b = b;
        this.c = c;
        this.coefficient = coefficient;
        this.index = index;
    }

    static Vec3 normal(Vec3 a, Vec3 b, Vec3 c) {
        return b.minus(a).cross(c.minus(a));
    }

    static double area(Vec3 a, Vec3 b, Vec3 c) {
        return normal(a, b, c).length() / 2;
    }

    boolean isRemoved() {
        return coefficient.isZero();
    }

    Node corner(int k) {
        return k == 0 ? a : k == 1 ? b : c;
    }

    boolean has(Node node) {
        return node == a || node == b || node == c;
    }

    Node after(Node node) {
        return node == a ? b : node == b ? c : a;
    }

    Node before(Node node) {
        return node == a ? c : node == b ? a : b;
    }

    Node opposite(Node one, Node other) {
        return after(one) == other ? before(one) : after(one);
    }

    /** 1 if its boundary runs from one corner to the other, and -1 if it runs back. */
    int direction(Node from, Node to) {
        return after(from) == to ? 1 : -1;
    }

    /** Twice as long as the area is large. */
    Vec3 normal() {
        return normal(a.position, b.position, c.position);
    }

    double area() {
        return area(a.position, b.position, c.position);
    }

    Vec3 centroid() {
        return a.position.plus(b.position).plus(c.position).times(1.0 / 3);
    }

    double distanceTo(Vec3 point) {
        Vec3 normal = normal().unit();
        double toSides = Double.POSITIVE_INFINITY;
        boolean over = true;
        for (int k = 0; k < 3; k++) {
            Vec3 from = corner(k).position;
            Vec3 to = after(corner(k)).position;
            over &= normal(point, from, to).dot(normal) > 0;
            toSides = Math.min(toSides, distance(point, from, to));
        }
        return over ? Math.abs(point.minus(a.position).dot(normal)) : toSides;
    }

    /** The distance from a point to a segment. */
    static double distance(Vec3 point, Vec3 from, Vec3 to) {
        Vec3 along = to.minus(from);
        double share = point.minus(from).dot(along) / Math.max(Double.MIN_NORMAL, along.dot(along));
        return from.plus(Math.max(0, Math.min(1, share)), along).distanceTo(point);
    }

    /**
     * Positive from behind: A. van Oosterom and J. Strackee, "The solid angle of a plane triangle", IEEE Transactions
     * on Biomedical Engineering 30, 1983.
     */
    double solidAngle(Vec3 point) {
        Vec3 u = a.position.minus(point).unit();
        Vec3 v = b.position.minus(point).unit();
        Vec3 w = c.position.minus(point).unit();
        return 2 * Math.atan2(u.dot(v.cross(w)), 1 + u.dot(v) + v.dot(w) + w.dot(u));
    }

    /** The gradient of its area with respect to one corner. */
    Vec3 gradient(Node corner) {
        return normal().unit()
                .cross(before(corner).position.minus(after(corner).position))
                .times(0.5);
    }
}
