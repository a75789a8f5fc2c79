package dev.soapfilm.text;

import dev.soapfilm.text.ListScanner.Entry;
import dev.soapfilm.text.ListWords.Word;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps what comes with the points in code or JSON, such as faces or a colour, from being read as more points. */
final class OtherLists {
    private static final Pattern NO_POINTS = Pattern.compile(
            "(?i)(?:faces|edges|triangles|tris|indices|paths|normals|uvs|colou?rs?|bbox) *+(?::=|[:=]|->|<-)");
    private static final Pattern NO_VERTEX = Pattern.compile("[fl]|v[nt]");

    private OtherLists() {}

    /** The rows without those whose name says that they are no points. */
    static List<List<Entry>> dropped(List<List<Entry>> rows, List<String> notices) {
        boolean obj = rows.size() > 2
                && rows.subList(0, 3).stream()
                        .allMatch(row -> row.get(0).label().equals("v"));
        Map<Boolean, List<List<Entry>>> others = rows.stream()
                .collect(Collectors.partitioningBy(row -> (obj ? NO_VERTEX : NO_POINTS)
                        .matcher(row.get(0).label())
                        .matches()));
        List<List<Entry>> kept = others.getOrDefault(false, List.of());
        if (kept.isEmpty()) {
            return rows;
        }
        others.getOrDefault(true, List.of()).stream()
                .map(row -> name(row.get(0).word()))
                .distinct()
                .forEach(name -> notices.add(
                        "The numbers named " + name + " were ignored, and the points are joined in the order given."));
        return kept;
    }

    /** Either each point has a name or all share one; anything else is several lists, and we cannot tell which is meant. */
    static void requireOne(List<List<Entry>> points, Cursor cursor) {
        List<Word> names =
                points.stream().map(point -> point.get(0).word()).distinct().toList();
        if (names.size() > 1 && 2 * names.size() <= points.size()) {
            throw cursor.problem(
                    name(names.get(1)), names.get(1).at(), "starts a second list; give one list of points");
        }
    }

    private static String name(Word word) {
        return NumberText.quote(word.text().replaceFirst("[-:=<> ]++$", ""));
    }
}
