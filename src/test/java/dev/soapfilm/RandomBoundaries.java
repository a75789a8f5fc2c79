package dev.soapfilm;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Seeded boundaries of the kinds that users make, by design or by accident. */
public enum RandomBoundaries {
    CUBE,
    NEARLY_FLAT,
    NEARLY_COLLINEAR,
    THIN,
    SHORT_EDGE,
    TINY,
    HUGE,
    FAR_AWAY;

    public Quadrilateral next(Random random) {
        Quadrilateral cube = Quadrilateral.of(random.doubles(12, -1, 1).toArray());
        double small = Math.pow(10, -1 - 11 * Math.pow(random.nextDouble(), 2));
        return switch (this) {
            case CUBE -> cube;
            case NEARLY_FLAT -> turned(map(cube, p -> new Vec3(p.x(), p.y(), small * p.z())), random);
            case NEARLY_COLLINEAR -> turned(map(cube, p -> new Vec3(p.x(), small * p.y(), small * p.z())), random);
            case THIN ->
                turned(
                        cube.withCorner(1, cube.p1().towards(cube.p2(), small))
                                .withCorner(3, cube.p3().towards(cube.p4(), small)),
                        random);
            case SHORT_EDGE -> cube.withCorner(1, cube.p1().towards(cube.p2(), small));
            case TINY -> map(cube, p -> p.times(Math.pow(small, 4)));
            case HUGE -> map(cube, p -> p.times(Math.pow(small, -4)));
            case FAR_AWAY -> map(cube, p -> p.plus(new Vec3(1, -2, 0.5).times(1 / small)));
        };
    }

    public static Quadrilateral map(Quadrilateral boundary, UnaryOperator<Vec3> move) {
        return new Quadrilateral(
                move.apply(boundary.p1()),
                move.apply(boundary.p2()),
                move.apply(boundary.p3()),
                move.apply(boundary.p4()));
    }

    /** Applies a random rotation. */
    public static Quadrilateral turned(Quadrilateral boundary, Random random) {
        Vec3 x = direction(random);
        Vec3 y = x.cross(direction(random)).unit();
        Vec3 z = x.cross(y);
        return map(boundary, p -> x.times(p.x()).plus(p.y(), y).plus(p.z(), z));
    }

    private static Vec3 direction(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }
}
