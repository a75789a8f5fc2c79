package dev.soapfilm.film;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Places;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a solve on any wire.
 *
 * @param film the film; if the solve did not converge the last surface reached, or two discs where no tube exists
 * @param area the area of that surface
 * @param errorEstimate absolute, finite, and meant to lie above the distance of {@code area} from the true area
 * @param remark all that the user should be told, the findings included; never empty if the solve did not converge
 * @param iterates from the start to the film; empty where there are none, as on a flat wire
 * @param comparison the obvious surface on the same wire, whose {@code area()} is the one to compare with
 * @param comparisonName such as "Coons patch", "harmonic surface" or "ruled surface"
 */
public record FilmResult(
        FilmSurface film,
        double area,
        double errorEstimate,
        boolean converged,
        String remark,
        List<Iterate> iterates,
        FilmSurface comparison,
        String comparisonName,
        Findings findings) {

    public int iterations() {
        return Math.max(0, iterates.size() - 1);
    }

    public FilmResult withRemark(String changed) {
        return new FilmResult(
                film, area, errorEstimate, converged, changed, iterates, comparison, comparisonName, findings);
    }

    /** A surface on the way to the film, and how far it is from solving the equations, free of units. */
    public record Iterate(int index, double residual, FilmSurface surface) {}

    /**
     * What else is known of the film.
     *
     * @param unstable whether some small change lowers its area
     * @param snapped whether two loops bear no tube, so that the film is their two discs
     * @param discs for two loops, the area of their separate films together
     */
    public record Findings(boolean unstable, boolean crossesItself, boolean snapped, @Nullable Area discs) {
        public static final Findings NONE = new Findings(false, false, false, null);

        /** What the user should be told of a converged film with this area. */
        public String remark(double area) {
            List<String> remarks = new ArrayList<>();
            if (unstable) {
                remarks.add("This film is unstable: another on the same wire has less area.");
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
}
