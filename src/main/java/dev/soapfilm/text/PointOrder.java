package dev.soapfilm.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Warns where the points' names count in another order than the one written, in which they are joined. */
final class PointOrder {
    private static final Pattern COUNTED = Pattern.compile("(\\D*+)(\\d{1,6})\\W*+|()(\\p{L})\\W*+");
    private static final Pattern ROW_NUMBER = Pattern.compile("(?m)^ *+#?(\\d++)(?:[:)]|\\. )");

    private PointOrder() {}

    /** The numbers of the rows in a list such as "1) ...", which {@link ListMarkup} hides from the scanner. */
    static List<String> rowNumbers(String text) {
        return ROW_NUMBER.matcher(text).results().map(match -> match.group(1)).toList();
    }

    /** A notice if the names count without a gap and following their count would give another wire, or else none. */
    static List<String> notices(List<String> names) {
        List<Integer> ranks = new ArrayList<>();
        Set<String> stems = new HashSet<>();
        for (String name : names) {
            Matcher counted = COUNTED.matcher(name);
            if (!counted.matches()) {
                return List.of();
            }
            stems.add(Objects.toString(counted.group(1), "letter"));
            ranks.add(counted.group(2) == null ? (int) name.charAt(0) : Integer.parseInt(counted.group(2)));
        }
        int count = ranks.size();
        boolean counts = stems.size() == 1
                && Set.copyOf(ranks).size() == count
                && Collections.max(ranks) - Collections.min(ranks) == count - 1;
        for (int k = 1; counts && k < count; k++) {
            int step = Math.abs(ranks.get(k) - ranks.get(k - 1));
            if (step != 1 && step != count - 1) {
                return List.of("The points are joined in the order written, so " + ListWords.quoted(names.get(k))
                        + " follows " + ListWords.quoted(names.get(k - 1)) + ".");
            }
        }
        return List.of();
    }
}
