package dev.soapfilm.geometry;

/** The height h(u, v) of a surface over its {@link MongeChart}, with its first and second derivatives. */
public record HeightJet(double h, double hu, double hv, double huu, double huv, double hvv) {}
