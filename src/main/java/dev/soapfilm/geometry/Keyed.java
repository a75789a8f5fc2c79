package dev.soapfilm.geometry;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** An enum whose constants go by lower-case, hyphenated names on the command line and in files. */
public interface Keyed {
    /** Returns the constant's Java name. */
    String name();

    /** Returns its name in options and files, such as "finite-difference". */
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Finds the constant with a key, ignoring case and surrounding space.
     *
     * @param noun what the constants are, for the error message
     */
    static <E extends Enum<E> & Keyed> E parse(Class<E> type, String noun, String key) {
        E[] constants = type.getEnumConstants();
        for (E constant : constants) {
            if (constant.key().equalsIgnoreCase(key.strip())) {
                return constant;
            }
        }
        String choices =
                Arrays.stream(constants).map(constant -> constant.key()).collect(Collectors.joining(", "));
        throw new BadInputException("There is no " + noun + " \"" + key + "\"; choose from " + choices + ".");
    }
}
