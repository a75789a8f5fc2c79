package dev.soapfilm.text;

import dev.soapfilm.geometry.Vec3;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The power of ten that MATLAB and Octave print above a matrix, as in "1.0e+03 *". */
record CommonFactor(int exponent, String rest) {
    /** The factor must stand over all the numbers. If a second name follows, it belongs to the first matrix alone. */
    private static final Pattern LINE =
            Pattern.compile("\\A[^\\d]{0,200}?(?m:^ *+(1\\.0++e([-+]\\d\\d) \\*) *+$)(?=[-\\d.\\s]*+\\z)");

    static CommonFactor of(String text) {
        Matcher line = LINE.matcher(text);
        return line.lookingAt()
                ? new CommonFactor(
                        Integer.parseInt(line.group(2)),
                        text.substring(0, line.start(1))
                                + " ".repeat(line.group(1).length())
                                + text.substring(line.end(1)))
                : new CommonFactor(0, text);
    }

    PointList applyTo(PointList list) {
        return exponent == 0
                ? list
                : new PointList(
                        list.points().stream()
                                .map(p -> new Vec3(scaled(p.x()), scaled(p.y()), scaled(p.z())))
                                .toList(),
                        list.unit(),
                        list.notices());
    }

    /** Scales in decimal, so that 1.0010 becomes exactly 1001. */
    private double scaled(double value) {
        return BigDecimal.valueOf(value).scaleByPowerOfTen(exponent).doubleValue();
    }
}
