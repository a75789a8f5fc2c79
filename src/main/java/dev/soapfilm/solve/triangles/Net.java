package dev.soapfilm.solve.triangles;

import dev.soapfilm.geometry.Vec3;
import java.util.Arrays;
import java.util.List;

/** A subdivision with a position for each vertex. Nobody changes the array once the net is made. */
public final class Net {
    final Subdivision subdivision;
    final double[] xyz;

    Net(Subdivision subdivision, double[] xyz) {
        this.subdivision = subdivision;
        this.xyz = xyz;
    }

    static Vec3 get(double[] xyz, int vertex) {
        return new Vec3(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
    }

    static void set(double[] xyz, int vertex, Vec3 value) {
        xyz[3 * vertex] = value.x();
        xyz[3 * vertex + 1] = value.y();
        xyz[3 * vertex + 2] = value.z();
    }

    public Subdivision subdivision() {
        return subdivision;
    }

    public int parts() {
        return subdivision.parts;
    }

    public Vec3 position(int vertex) {
        return get(xyz, vertex);
    }

    public Vec3 position(Scaffold.Place place) {
        return subdivision.position(xyz, place);
    }

    /** The same surface on another subdivision of the same scaffold. */
    public Net on(Subdivision other) {
        return other.net(this::position);
    }

    /** The same surface on a welded subdivision of another fineness. */
    public Net cutInto(int parts) {
        return on(new Subdivision(subdivision.scaffold, parts, true));
    }

    public double area() {
        return new Tension(this).area;
    }

    Vec3 vectorArea(int triangle) {
        Vec3 a = position(subdivision.triangles[3 * triangle]);
        Vec3 b = position(subdivision.triangles[3 * triangle + 1]);
        return b.minus(a)
                .cross(position(subdivision.triangles[3 * triangle + 2]).minus(a))
                .times(0.5);
    }

    /** The area of the triangles that face against the surface round one of their corners. Only for one sheet. */
    double foldedArea() {
        double[] normals = new Tension(this).normals;
        double folded = 0;
        for (int triangle = 0; 3 * triangle < subdivision.triangles.length; triangle++) {
            Vec3 area = vectorArea(triangle);
            for (int k = 0; k < 3; k++) {
                if (area.dot(get(normals, subdivision.triangles[3 * triangle + k])) < 0) {
                    folded += area.length();
                    break;
                }
            }
        }
        return folded;
    }

    /** This net if it has no folds, and otherwise where a few of Pinkall and Polthier's steps take it. */
    public Net unfolded() {
        return foldedArea() == 0
                ? this
                : new MeshRelaxation(subdivision, List.of(), (net, residual) -> true)
                        .flow(this, net -> Double.POSITIVE_INFINITY, 1e-4, 6)
                        .net();
    }

    /** Keeps some vertices, and makes the others harmonic in the flat coordinates. */
    public Net harmonic(boolean[] kept) {
        Laplacian laplacian = new Laplacian(subdivision, kept);
        Tension flat = new Tension(subdivision.net(subdivision.scaffold::flat));
        double[] result = xyz.clone();
        if (laplacian.factor(flat, 0)) {
            double[] force = new double[xyz.length];
            for (int corner = 0; corner < subdivision.triangles.length; corner++) {
                int a = subdivision.triangles[Tension.next(corner)];
                int b = subdivision.triangles[Tension.next(Tension.next(corner))];
                for (int axis = 0; axis < 3; axis++) {
                    double pull = flat.weights[corner] * (xyz[3 * b + axis] - xyz[3 * a + axis]);
                    force[3 * a + axis] += pull;
                    force[3 * b + axis] -= pull;
                }
            }
            double[] move = laplacian.solve(force);
            Arrays.setAll(result, k -> xyz[k] + move[k]);
        }
        return new Net(subdivision, result);
    }
}
