package dev.soapfilm.text;

import dev.soapfilm.text.ListScanner.Coordinate;
import dev.soapfilm.text.ListWords.Word;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps what comes with the points in code or JSON, such as faces or a colour, from being read as more points. */
final class ExtraLists {
    private static final Pattern NO_POINTS = Pattern.compile(
            "(?i)(?:faces|edges|triangles|tris|indices|paths|normals|uvs|colou?rs?|bbox) *+(?::=|[:=]|->|<-)");
    private static final Pattern NO_VERTEX = Pattern.compile("[fl]|v[nt]");

    private ExtraLists() {}

    /** The rows without those whose name says that they are no points. */
    static List<List<Coordinate>> dropped(List<List<Coordinate>> rows, List<String> notices) {
        boolean obj = rows.size() > 2
                && rows.subList(0, 3).stream()
                        .allMatch(row -> row.get(0).label().equals("v"));
        Map<Boolean, List<List<Coordinate>>> others = rows.stream()
                .collect(Collectors.partitioningBy(row -> (obj ? NO_VERTEX : NO_POINTS)
                        .matcher(row.get(0).label())
                        .matches()));
        List<List<Coordinate>> kept = others.getOrDefault(false, List.of());
        if (kept.isEmpty()) {
            return rows;
        }
        others.getOrDefault(true, List.of()).stream()
                .map(row -> ListWords.quoted(row.get(0).label()))
                .distinct()
                .forEach(name -> notices.add(
                        "The numbers named " + name + " were ignored, and the points are joined in the order given."));
        return kept;
    }

    /** Refuses several lists of points. In one list, either each point has a name or all share one. */
    static void requireOne(List<List<Coordinate>> points, TextCursor cursor) {
        List<Word> names =
                points.stream().map(point -> point.get(0).word()).distinct().toList();
        if (names.size() > 1 && 2 * names.size() <= points.size()) {
            throw cursor.problem(
                    ListWords.quoted(names.get(1).text()),
                    names.get(1).at(),
                    "starts a second list; give one list of points");
        }
    }
}
