package dev.soapfilm.solve.collocation;

/**
 * A place in a domain.
 *
 * @param turn the share of the way round
 * @param z from the centre (0) to the wire (1), or from one loop to the other
 */
record DomainPoint(double turn, double z) {
    DomainPoint wrapped() {
        return new DomainPoint(z == 0 && turn == 0 ? 0 : turn - Math.floor(turn), z);
    }
}
