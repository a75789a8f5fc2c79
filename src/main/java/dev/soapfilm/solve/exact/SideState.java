package dev.soapfilm.solve.exact;

/** The corner's two solutions G and H at a point of one of its sides, with the integrals of their products up to there. */
record SideState(double g, double gSlope, double h, double hSlope, double gg, double hh, double gh) {}
