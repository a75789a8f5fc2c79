package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/** Finds thicknesses to offer in place of one that cannot be made. */
final class Thicknesses {
    private Thicknesses() {}

    /** Bisects among numbers of two digits, so that the one that is offered is one that was tried. */
    static OptionalDouble nearest(double failing, double farthest, DoublePredicate works) {
        double good = new BigDecimal(farthest)
                .round(new MathContext(2, RoundingMode.DOWN))
                .doubleValue();
        if (good < Dimensions.SMALLEST || !works.test(good)) {
            return OptionalDouble.empty();
        }
        double bad = failing;
        while (true) {
            double middle = Digits.rounded(Math.sqrt(good * bad), 2);
            if (middle <= Math.min(good, bad) || middle >= Math.max(good, bad)) {
                return OptionalDouble.of(good);
            } else if (works.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
    }

    static BadInputException refusal(Dimensions dimensions, OptionalDouble thinner, OptionalDouble thicker) {
        String message = "A sound solid of thickness " + dimensions.describe(dimensions.thickness())
                + " would need over " + Model.MAX_TRIANGLES + " triangles here.";
        if (thinner.isPresent()) {
            message += " Below that, the largest thickness that works is " + dimensions.describe(thinner.getAsDouble())
                    + ".";
        }
        if (thicker.isPresent()) {
            message += " Any thickness from " + dimensions.describe(thicker.getAsDouble()) + " up works.";
        }
        return new BadInputException(message);
    }
}
