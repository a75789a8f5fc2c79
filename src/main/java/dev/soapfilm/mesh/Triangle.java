package dev.soapfilm.mesh;

import java.util.function.IntUnaryOperator;

/** Three vertex indices, anticlockwise when seen from the side to which the normals point. */
public record Triangle(int a, int b, int c) {
    /** The index wraps round. */
    public int corner(int index) {
        return index % 3 == 0 ? a : index % 3 == 1 ? b : c;
    }

    /** The same triangle, with this corner first. The index wraps round. */
    public Triangle from(int index) {
        return new Triangle(corner(index), corner(index + 1), corner(index + 2));
    }

    public boolean has(int vertex) {
        return a == vertex || b == vertex || c == vertex;
    }

    public Triangle reversed() {
        return new Triangle(a, c, b);
    }

    public Triangle renumbered(IntUnaryOperator number) {
        return new Triangle(number.applyAsInt(a), number.applyAsInt(b), number.applyAsInt(c));
    }
}
