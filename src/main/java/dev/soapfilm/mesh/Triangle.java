package dev.soapfilm.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Three vertex indices, anticlockwise when seen from the side to which the normals point. */
public record Triangle(int a, int b, int c) {
    /** The vertices of one triangle after another. */
    public static int[] corners(List<Triangle> triangles) {
        int[] corners = new int[3 * triangles.size()];
        Arrays.setAll(corners, corner -> triangles.get(corner / 3).corner(corner));
        return corners;
    }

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
