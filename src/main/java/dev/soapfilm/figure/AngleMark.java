package dev.soapfilm.figure;

import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A measured angle that may be drawn, if the camera suits it: two arms from an apex, a wedge between them, and a number.
 *
 * @param first the end of one arm
 * @param second the end of the other
 */
public record AngleMark(String text, boolean betweenLines, Vec3 apex, Vec3 first, Vec3 second) {
    private static final int MOST_PLACES_OF_A_KIND = 12;
    private static final int ARC_PIECES = 12;

    /** In diameters of the wire. */
    private static final double ARM = 0.075;

    private static final double ARC_SHARE = 0.68;

    /** All the angles at some places that lie apart, those nearest to the centre first. */
    static List<AngleMark> of(List<PlateauAngle> angles, Vec3 centre, double diameter) {
        double arm = ARM * diameter;
        List<AngleMark> marks = new ArrayList<>();
        for (boolean betweenLines : List.of(true, false)) {
            List<Vec3> places = new ArrayList<>();
            List<PlateauAngle> ofKind = angles.stream()
                    .filter(angle -> angle.betweenLines() == betweenLines)
                    .sorted(Comparator.comparingDouble(angle -> centre.distanceTo(angle.at())))
                    .toList();
            for (PlateauAngle angle : ofKind) {
                Vec3 at = angle.at();
                if (places.size() < MOST_PLACES_OF_A_KIND
                        && places.stream().allMatch(place -> place.distanceTo(at) > 2 * arm)) {
                    places.add(at);
                }
                if (places.contains(at)) {
                    String text = Digits.brief(angle.degrees(), betweenLines ? 5 : 4) + "°";
                    marks.add(new AngleMark(
                            text, betweenLines, at, at.plus(arm, angle.first()), at.plus(arm, angle.second())));
                }
            }
        }
        return marks;
    }

    /** From the first arm to the second. */
    public List<Vec3> arc() {
        double radius = ARC_SHARE * first.distanceTo(apex);
        return IntStream.rangeClosed(0, ARC_PIECES)
                .mapToObj(k -> apex.plus(
                        radius,
                        first.towards(second, (double) k / ARC_PIECES)
                                .minus(apex)
                                .unit()))
                .toList();
    }
}
