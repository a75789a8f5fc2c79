package dev.soapfilm.solver;

import dev.soapfilm.geometry.Surface;

/**
 * One iterate.
 *
 * @param index 0 for the starting surface
 * @param residual how far the surface is from solving the discrete equations, free of units and of flatness
 */
public record Step(int index, double residual, Surface surface) {
    /** Integrates on demand, so that a solve that nobody watches does not pay for it. */
    public double area() {
        return surface.area().value();
    }
}
