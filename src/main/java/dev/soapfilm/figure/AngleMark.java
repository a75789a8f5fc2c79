package dev.soapfilm.figure;

import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.text.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A measured angle as it is drawn: two arms from an apex, an arc between them, and its number.
 *
 * @param first the end of one arm
 * @param second the end of the other
 */
public record AngleMark(String text, Vec3 apex, Vec3 first, Vec3 second) {
    private static final int MOST_PLACES_OF_A_KIND = 3;
    private static final int ARC_PIECES = 16;

    /** In diameters of the wire. */
    private static final double ARM = 0.075;

    /** The least distance between two places, in arms. */
    private static final double SPACING = 3.5;

    private static final double ARC_SHARE = 0.7;

    /** All the angles at a few places that lie well apart, since marks at every place would hide the film. */
    static List<AngleMark> of(List<PlateauAngle> angles, Vec3 centre, double diameter) {
        double arm = ARM * diameter;
        List<Vec3> places = new ArrayList<>();
        for (boolean betweenLines : List.of(true, false)) {
            List<Vec3> candidates = angles.stream()
                    .filter(angle -> angle.betweenLines() == betweenLines)
                    .map(PlateauAngle::at)
                    .distinct()
                    .sorted(Comparator.comparingDouble(centre::distanceTo))
                    .toList();
            int before = places.size();
            for (Vec3 candidate : candidates) {
                if (places.size() < before + MOST_PLACES_OF_A_KIND
                        && places.stream().allMatch(place -> place.distanceTo(candidate) >= SPACING * arm)) {
                    places.add(candidate);
                }
            }
            // Each kind is marked once at least, however close to the other it lies.
            if (places.size() == before && !candidates.isEmpty()) {
                places.add(candidates.get(candidates.size() - 1));
            }
        }
        return angles.stream()
                .filter(angle -> places.contains(angle.at()))
                .map(angle -> new AngleMark(
                        Digits.brief(angle.degrees(), angle.betweenLines() ? 5 : 4) + "°",
                        angle.at(),
                        angle.at().plus(arm, angle.first()),
                        angle.at().plus(arm, angle.second())))
                .toList();
    }

    /** The arms and the arc. */
    Stream<Segment> segments() {
        Vec3 one = first.minus(apex), other = second.minus(apex);
        List<Segment> arc = Segment.chain(
                ARC_PIECES,
                k -> apex.plus(
                        ARC_SHARE * one.length(),
                        one.towards(other, (double) k / ARC_PIECES).unit()));
        return Stream.concat(Stream.of(new Segment(apex, first), new Segment(apex, second)), arc.stream());
    }
}
