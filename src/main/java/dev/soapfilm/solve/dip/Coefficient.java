package dev.soapfilm.solve.dip;

/**
 * An element of the abelian group in which a chain takes its coefficients.
 *
 * @param flow an integer modulo 2^64. Random values stand for free generators, and 2^63 is the element of order two.
 * @param air for each bubble a signed byte, which is 1 on a wall that faces out of it
 */
record Coefficient(long flow, long air) {
    static final Coefficient ZERO = new Coefficient(0, 0);

    /** Its own negative, so that a one-sided sheet can carry it. */
    static final Coefficient HALF = new Coefficient(Long.MIN_VALUE, 0);

    static Coefficient wallOf(int bubble) {
        return new Coefficient(0, 1L << (Byte.SIZE * bubble));
    }

    Coefficient plus(Coefficient other) {
        return new Coefficient(flow + other.flow, air + other.air);
    }

    Coefficient times(int factor) {
        return new Coefficient(flow * factor, air * factor);
    }

    boolean isZero() {
        return flow == 0 && air == 0;
    }

    /** 1 on a wall that faces out of this bubble, -1 on one that faces in, else 0. */
    int side(int bubble) {
        // The bias keeps a negative byte from borrowing from the next.
        return (int) (((air + 0x8080808080808080L) >>> (Byte.SIZE * bubble)) & 0xFF) - 0x80;
    }
}
