package dev.soapfilm;

import java.util.Objects;

/** The version of this build. */
public final class Version {
    private Version() {}

    /** Comes from the jar's manifest, so it is "development" when run from loose classes. */
    public static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "development");
    }
}
