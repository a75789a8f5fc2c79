package dev.soapfilm.text;

import dev.soapfilm.text.ListScanner.Coordinate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Axes that are named together before their numbers, as in "(x, z, y) = ..." or in a comment above the rows.
 *
 * @param at its place in the text
 * @param unpacks whether it is written as Python's "x, y, z = ...", which may give each axis a whole list
 */
record AxisOrder(int at, List<String> axes, boolean unpacks) {
    private static final String AXES = "[xyz]\\d{0,2}+(?:[ ,;\\t]++[xyz]\\d{0,2}+(?![\\w.])){2,71}+";
    static final Pattern HEADING =
            Pattern.compile("(?i)(?:[(\\[] *+(" + AXES + ") *+[)\\]]|(?<![\\w.])(" + AXES + "))( *+[:=])?");

    static List<AxisOrder> in(String text) {
        return HEADING.matcher(text)
                .results()
                .map(match -> new AxisOrder(
                        match.start(),
                        List.of(match.group(match.group(1) == null ? 2 : 1)
                                .toLowerCase(Locale.ROOT)
                                .split("[ ,;\\t]+", -1)),
                        match.group(1) == null && match.group().endsWith("=")))
                .toList();
    }

    /** Puts a point's coordinates in the order x, y, z, by the last heading before it or else by the first. */
    static List<Coordinate> sorted(List<Coordinate> point, List<AxisOrder> headings) {
        if (headings.isEmpty() || point.size() != 3) {
            return point;
        }
        int found = Collections.binarySearch(
                headings, new AxisOrder(point.get(0).at(), List.of(), false), Comparator.comparingInt(AxisOrder::at));
        String order = headings.get(Math.max(0, -found - 2)).letters();
        return order.length() == 3 && "xyz".chars().allMatch(axis -> order.indexOf(axis) >= 0)
                ? "xyz".chars().mapToObj(axis -> point.get(order.indexOf(axis))).toList()
                : point;
    }

    /** Gives each number its axis, where the heading has one for each. */
    List<Coordinate> label(List<Coordinate> numbers) {
        return IntStream.range(0, numbers.size())
                .mapToObj(k -> {
                    Coordinate number = numbers.get(k);
                    ListWords.Word axis = new ListWords.Word(ListWords.Role.AXIS, axes.get(k), at);
                    return new Coordinate(number.length(), number.text(), number.at(), number.separator(), axis);
                })
                .toList();
    }

    private String letters() {
        return axes.stream().map(axis -> axis.substring(0, 1)).collect(Collectors.joining());
    }
}
