package dev.soapfilm.film;

import dev.soapfilm.geometry.Vec3;

/** A film's force per unit tension on a stretch of wire, and the middle of that stretch. */
public record Force(Vec3 at, Vec3 vector) {}
