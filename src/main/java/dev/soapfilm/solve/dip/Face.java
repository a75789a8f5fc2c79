package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Facet;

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
        return Facet.of(a.position, b.position, c.position).nearest(point).distanceTo(point);
    }

    /** Positive from behind. */
    double solidAngle(Vec3 point) {
        return Facet.solidAngle(
                a.position.minus(point).unit(),
                b.position.minus(point).unit(),
                c.position.minus(point).unit());
    }

    /** The gradient of its area with respect to one corner. */
    Vec3 gradient(Node corner) {
        return normal().unit()
                .cross(before(corner).position.minus(after(corner).position))
                .times(0.5);
    }
}
