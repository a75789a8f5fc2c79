package dev.soapfilm.geometry;

/**
 * An area and how far it can be trusted.
 *
 * @param errorEstimate absolute, and meant to lie above the true error
 */
public record Area(double value, double errorEstimate) {}
