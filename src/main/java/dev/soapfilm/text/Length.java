package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A number with the unit that it was written in, if any. */
public record Length(double value, @Nullable LengthUnit unit) {
    /**
     * Reads an expression with an optional unit, such as {@code sqrt(2) m} or {@code 5' 6 1/2"}.
     *
     * @throws BadInputException if it is no finite length
     */
    public static Length parse(String text) {
        String plain = NumberText.typed(text);
        if (NumberText.isPlain(plain)) {
            return new Length(NumberText.finite(Double.parseDouble(plain), text), null);
        }
        TextCursor cursor = new TextCursor(plain);
        Length length;
        try {
            length = new LengthReader(cursor, false, true).read();
            cursor.requireEnd();
        } catch (BadInputException e) {
            throw new BadInputException(NumberText.quote(text) + " is not a finite number. " + e.getMessage(), e);
        }
        NumberText.finite(length.value, text);
        return length;
    }

    /** The first unit that any of these names. */
    public static @Nullable LengthUnit firstUnit(List<Length> lengths) {
        return lengths.stream()
                .map(Length::unit)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The value in a unit. A bare number is taken to be in that unit already. */
    public double in(@Nullable LengthUnit target) {
        return unit == null || target == null ? value : unit.convert(value, target);
    }

    /** Gives a bare number this unit. */
    public Length orIn(@Nullable LengthUnit fallback) {
        return unit == null ? new Length(value, fallback) : this;
    }
}
