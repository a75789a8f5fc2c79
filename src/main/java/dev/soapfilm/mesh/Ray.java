package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;

/** A line of sight, with a unit direction. */
public record Ray(Vec3 origin, Vec3 direction) {}
