package dev.soapfilm.solve.sheets;

import dev.soapfilm.geometry.Vec3;
import java.util.function.IntFunction;

/** A point of a numbered triangle, by the weights of its second and third corners. */
record Place(int triangle, double second, double third) {
    /** The point with these weights on the corners of a triangle, counted from the given corner on. */
    static Place from(int corner, double onNext, double onLast) {
        double[] weights = {1 - onNext - onLast, onNext, onLast};
        return new Place(corner / 3, weights[(4 - corner % 3) % 3], weights[(5 - corner % 3) % 3]);
    }

    /** The index wraps round. */
    double weight(int corner) {
        return corner % 3 == 0 ? 1 - second - third : corner % 3 == 1 ? second : third;
    }

    /** Interpolates a vector that is known at the corners, of which triangle t has 3t, 3t + 1 and 3t + 2. */
    Vec3 blend(IntFunction<Vec3> atCorner) {
        Vec3 sum = Vec3.ZERO;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            sum = weight(corner) == 0 ? sum : sum.plus(weight(corner), atCorner.apply(corner));
        }
        return sum;
    }
}
