package dev.soapfilm.io.batch;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.wire.Network;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names x1, y1, z1, x2 and so on, of the columns that hold a loop's corners. */
final class CornerColumns {
    private static final Pattern NAME = Pattern.compile("[xyz]\\d{1,9}");

    private CornerColumns() {}

    static boolean isOne(String name) {
        return NAME.matcher(name).matches();
    }

    /** The name without the zeros that pad its number. */
    static String unpadded(String name) {
        return isOne(name) ? name.substring(0, 1) + number(name) : name;
    }

    /** The columns that a header with these names must have, in the order of the corners. They may count from 0. */
    static List<String> neededBy(List<String> names) {
        IntSummaryStatistics numbers = names.stream()
                .filter(CornerColumns::isOne)
                .mapToInt(CornerColumns::number)
                .summaryStatistics();
        int first = Math.min(1, numbers.getMin());
        int last = Math.max(first + 2, numbers.getMax());
        if (last - first >= Network.MAX_EDGES) {
            throw new BadInputException("The header has a column for corner " + last + ", but a loop can have at most "
                    + Network.MAX_EDGES + " corners.");
        }
        return IntStream.rangeClosed(first, last)
                .boxed()
                .flatMap(k -> Stream.of("x" + k, "y" + k, "z" + k))
                .toList();
    }

    private static int number(String name) {
        return Integer.parseInt(name.substring(1));
    }
}
