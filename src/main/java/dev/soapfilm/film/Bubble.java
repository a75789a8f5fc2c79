package dev.soapfilm.film;

/** Air that a film holds. The pressure is dA/dV, which is the excess pressure per unit tension. */
public record Bubble(double volume, double pressure) {}
