package dev.soapfilm.figure.material;

import dev.soapfilm.geometry.Vec3;

/**
 * One side of a vertex as the eye sees it. Directions are unit vectors of the view: right, up and towards the viewer.
 *
 * @param normal points out of that side
 * @param sky the world's upward direction
 */
public record Sight(int vertex, boolean front, Vec3 normal, Vec3 toEye, Vec3 sky) {}
