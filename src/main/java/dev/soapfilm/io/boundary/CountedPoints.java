package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Polylines as CGAL writes them: on each line a count, and that many points. A file's only count may also have a line
 * to itself.
 */
final class CountedPoints {
    private static final Pattern START = Pattern.compile("\\s*+\\d{1,6}\\s[-+.\\deE\\s]*+");

    private CountedPoints() {}

    /** Reads a text of this form and returns true, or else leaves the content alone. */
    static boolean read(String text, FileContent content) {
        if (!START.matcher(text).matches()) {
            return false;
        }
        List<String> lines =
                text.strip().lines().filter(line -> !line.isBlank()).toList();
        lines = lines.get(0).strip().matches("\\d++") ? List.of(text) : lines;
        if (!lines.stream().allMatch(CountedPoints::isCounted)) {
            return false;
        }
        List<List<Vec3>> polylines = new ArrayList<>();
        for (String line : lines) {
            List<String> words = List.of(line.strip().split("\\s++", -1));
            polylines.add(IntStream.range(0, words.size() / 3)
                    .mapToObj(k -> content.parsePoint(words, 1 + 3 * k))
                    .toList());
        }
        Map<Vec3, Long> ends = polylines.stream()
                .flatMap(points -> Stream.of(points.get(0), points.get(points.size() - 1)))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        // A polyline whose ends meet no other's can only be meant as a loop.
        polylines.forEach(points -> content.lines.polyline(
                points,
                points.size() > 2
                        && ends.getOrDefault(points.get(0), 0L) == 1
                        && ends.getOrDefault(points.get(points.size() - 1), 0L) == 1));
        return true;
    }

    private static boolean isCounted(String line) {
        StringTokenizer words = new StringTokenizer(line);
        int count = words.countTokens();
        return count >= 7 && count % 3 == 1 && words.nextToken().equals(String.valueOf(count / 3));
    }
}
