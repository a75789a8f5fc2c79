package dev.soapfilm.film;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solver.FrameFilm;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * An angle that was measured on a film, between two unit directions from a point.
 *
 * @param betweenLines whether it is between two triple lines, where Plateau's law is 109.47°, or else between two sheets, where it is 120°
 */
public record PlateauAngle(boolean betweenLines, Vec3 at, Vec3 first, Vec3 second) {
    public double degrees() {
        return Math.toDegrees(Math.atan2(first.cross(second).length(), first.dot(second)));
    }

    /** The least and the greatest of one kind; empty if there is none. */
    public static Optional<FrameFilm.Angles> range(List<PlateauAngle> angles, boolean betweenLines) {
        DoubleSummaryStatistics range = angles.stream()
                .filter(angle -> angle.betweenLines == betweenLines)
                .mapToDouble(PlateauAngle::degrees)
                .summaryStatistics();
        return range.getCount() == 0
                ? Optional.empty()
                : Optional.of(new FrameFilm.Angles(range.getMin(), range.getMax()));
    }
}
