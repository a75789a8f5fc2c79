package dev.soapfilm.film;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What any solver makes of any wire.
 *
 * @param film the film, or what the status says stands in its place
 * @param errorEstimate absolute, finite, and meant to lie above the distance of {@code area} from the true area
 * @param remark all that the user should be told, the findings included; never empty if the solve did not converge
 * @param iterates from the start to the film; empty where there are none, as on a flat wire
 * @param comparison null where the wire has no obvious surface, as a frame has none
 */
public record FilmResult(
        FilmSurface film,
        double area,
        double errorEstimate,
        Status status,
        String remark,
        List<Iterate> iterates,
        @Nullable Comparison comparison,
        Findings findings) {
    /** How a solve ended. */
    public enum Status {
        CONVERGED,
        /** The surface is the last one reached. */
        NOT_CONVERGED,
        /** Two loops bear no tube, and the surface is their two discs. */
        NO_TUBE;

        public static Status of(boolean converged) {
            return converged ? CONVERGED : NOT_CONVERGED;
        }
    }

    /** A surface on the way to the film, and how far it is from solving the equations, free of units. */
    public record Iterate(int index, double residual, FilmSurface surface) {}

    /** The obvious surface on the same wire, and its name, such as "Coons patch". */
    public record Comparison(FilmSurface surface, String name) {}

    public boolean converged() {
        return status == Status.CONVERGED;
    }

    public boolean snapped() {
        return status == Status.NO_TUBE;
    }

    /** Whether it hangs together as another on the same wire does, and has its area within their errors. */
    public boolean isSameFilm(FilmResult other) {
        return film.topology().equals(other.film.topology())
                && Math.abs(area - other.area) <= errorEstimate + other.errorEstimate;
    }

    /** Whether soap could make it: it is at rest, stable and clear of itself. */
    public boolean isSoapLike() {
        return converged() && findings.stability() == Stability.STABLE && !findings.crossesItself();
    }

    /** Whether a tube's neck has closed and left a disc on each loop, with or without a proof that no tube exists. */
    public boolean isDiscs() {
        return !converged() && findings.discs() != null && film.topology().sheets() == 2;
    }

    /**
     * Whether it is followed on triangles when its wire moves. Those stay two discs when the loops come closer, where
     * polynomials would find the tube again.
     */
    public boolean isFollowedOnTriangles() {
        return film.charted().isEmpty() || snapped();
    }

    public int iterations() {
        return Math.max(0, iterates.size() - 1);
    }

    /** With an estimate that also covers so much area, by which the wire itself is in doubt. */
    public FilmResult withDoubt(double doubt) {
        return new FilmResult(film, area, errorEstimate + doubt, status, remark, iterates, comparison, findings);
    }

    public FilmResult withIterates(List<Iterate> changed) {
        return new FilmResult(film, area, errorEstimate, status, remark, List.copyOf(changed), comparison, findings);
    }

    public FilmResult withRemark(String changed) {
        return new FilmResult(film, area, errorEstimate, status, changed, iterates, comparison, findings);
    }
}
