package dev.soapfilm.film;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Places;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a film besides its area.
 *
 * @param discs for two loops, the area of their separate films together
 */
public record Findings(Stability stability, boolean crossesItself, @Nullable Area discs) {
    public static final Findings NONE = new Findings(Stability.UNKNOWN, false, null);

    /** The findings for a film that is known to be stable and clear of itself. */
    public static final Findings SOUND = new Findings(Stability.STABLE, false, null);

    public boolean unstable() {
        return stability == Stability.UNSTABLE;
    }

    /** What the user should be told of a converged film with this area. */
    public String remark(double area) {
        List<String> remarks = new ArrayList<>();
        if (unstable()) {
            remarks.add("This film is unstable: another on the same wire has less area.");
        } else if (stability == Stability.UNKNOWN) {
            remarks.add("It could not be decided whether this film is stable.");
        }
        if (crossesItself) {
            remarks.add("The film crosses itself, which real soap would not do.");
        }
        if (discs != null && discs.value() < area) {
            remarks.add("Two separate discs have less area than this tube: " + Places.text(discs.value()) + ".");
        }
        return String.join(" ", remarks);
    }
}
