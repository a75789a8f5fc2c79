package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;

/**
 * A mesh vertex that remembers where it came from, so that any field can follow it.
 *
 * @param sample its index in the patch's grid of samples
 * @param flipped whether it is on a copy that was turned over, where signed fields change sign
 */
public record Vertex(Vec3 position, Vec3 normal, int sample, boolean flipped) {
    public Vertex movedBy(double distance, Vec3 direction) {
        return new Vertex(position.plus(distance, direction), normal, sample, flipped);
    }

    public Vertex withNormal(Vec3 normal) {
        return new Vertex(position, normal, sample, flipped);
    }
}
