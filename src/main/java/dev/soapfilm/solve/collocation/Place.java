package dev.soapfilm.solve.collocation;

/**
 * A place in a domain.
 *
 * @param turn the share of the way round
 * @param z from the centre (0) to the wire (1), or from one loop to the other
 */
record Place(double turn, double z) {
    Place wrapped() {
        return new Place(z == 0 && turn == 0 ? 0 : turn - Math.floor(turn), z);
    }
}
