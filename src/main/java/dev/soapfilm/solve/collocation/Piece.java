package dev.soapfilm.solve.collocation;

/**
 * A map from s and t in [0, 1] to part of the cell between two turns and two heights. A fan spreads from a corner of
 * the wire, at {@code from} and {@code near}, with its radius going as s², which tames the film's singularity there.
 */
record Piece(Shape shape, double from, double to, double near, double far) {
    enum Shape {
        /** A slice of a disc, from its centre. */
        SECTOR,
        /** A slice of a polygon, as a fan towards the opposite spoke. */
        WEDGE,
        /** A rectangle of a tube. */
        PANEL,
        /** The half of a rectangle that lies along the wire. */
        WIRE_FAN,
        /** The half of a rectangle that lies away from the wire. */
        INNER_FAN
    }

    boolean isFan() {
        return shape != Shape.SECTOR && shape != Shape.PANEL;
    }

    /** Whether the side s = 0 is a single point. */
    boolean isPointed() {
        return shape != Shape.PANEL;
    }

    /** 1 if (s, t) turns the same way as (turn, z), else -1. */
    double orientation() {
        double cell = Math.signum((to - from) * (far - near));
        return shape == Shape.PANEL || shape == Shape.INNER_FAN ? -cell : cell;
    }

    DomainPoint place(double s, double t) {
        double r = s * s;
        return switch (shape) {
            case SECTOR -> inCell(t, 1 - s);
            case WEDGE -> inCell(r * t == 1 ? 1 : r * (1 - t) / (1 - r * t), r * t);
            case PANEL -> inCell(t, s);
            case WIRE_FAN -> inCell(r, r * t);
            case INNER_FAN -> inCell(r * t, r);
        };
    }

    private DomainPoint inCell(double along, double across) {
        return new DomainPoint(from * (1 - along) + to * along, near * (1 - across) + far * across);
    }

    boolean holds(DomainPoint place) {
        double along = (place.turn() - from) / (to - from);
        double across = (place.z() - near) / (far - near);
        return across <= 1 && (shape != Shape.WIRE_FAN || across <= along);
    }

    /** The s and t of a place. */
    double[] local(DomainPoint place) {
        double along = Math.max(0, (place.turn() - from) / (to - from));
        double across = Math.max(0, (place.z() - near) / (far - near));
        return switch (shape) {
            case SECTOR -> new double[] {1 - across, along};
            case WEDGE -> fan(across + along * (1 - across), across);
            case PANEL -> new double[] {across, along};
            case WIRE_FAN -> fan(along, across);
            case INNER_FAN -> fan(across, along);
        };
    }

    private static double[] fan(double radius, double side) {
        return new double[] {Math.sqrt(radius), radius == 0 ? 0.5 : side / radius};
    }
}
