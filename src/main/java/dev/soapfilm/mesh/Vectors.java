package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Products;
import java.util.List;
import java.util.stream.IntStream;

/** Arrays that hold x, y and z of one vector after another. */
public final class Vectors {
    private Vectors() {}

    public static double[] of(List<Vec3> vectors) {
        double[] xyz = new double[3 * vectors.size()];
        for (int k = 0; k < vectors.size(); k++) {
            set(xyz, k, vectors.get(k));
        }
        return xyz;
    }

    public static List<Vec3> toList(double[] xyz) {
        return IntStream.range(0, xyz.length / 3).mapToObj(k -> get(xyz, k)).toList();
    }

    public static Vec3 get(double[] xyz, int index) {
        return new Vec3(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
    }

    public static void set(double[] xyz, int index, Vec3 value) {
        xyz[3 * index] = value.x();
        xyz[3 * index + 1] = value.y();
        xyz[3 * index + 2] = value.z();
    }

    /** Adds a multiple of one array's vector to another's. */
    public static void add(double[] target, int index, double factor, double[] source, int sourceIndex) {
        target[3 * index] += factor * source[3 * sourceIndex];
        target[3 * index + 1] += factor * source[3 * sourceIndex + 1];
        target[3 * index + 2] += factor * source[3 * sourceIndex + 2];
    }

    public static double dot(double[] a, int i, double[] b, int j) {
        return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
    }

    public static double distance(double[] xyz, int i, int j) {
        return Math.sqrt(squaredDistance(xyz, i, j));
    }

    public static double squaredDistance(double[] xyz, int i, int j) {
        double x = xyz[3 * i] - xyz[3 * j], y = xyz[3 * i + 1] - xyz[3 * j + 1], z = xyz[3 * i + 2] - xyz[3 * j + 2];
        return x * x + y * y + z * z;
    }

    /** Returns {@code a + factor * b} as a new array. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        Products.addMultiple(sum, factor, b);
        return sum;
    }
}
