package dev.soapfilm.film;

/** Whether every small change of a film adds area. */
public enum Stability {
    STABLE,
    UNSTABLE,
    /** The test did not finish, was too close to call, or was not made. */
    UNKNOWN
}
