package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks headings that are not x, y and z. They may mean other coordinates, so they get a notice or a refusal. */
final class ColumnHeadings {
    private static final Pattern ABOVE_NUMBERS = Pattern.compile(
            "\\A(?:[^\\d\\n]{0,200}+\\n){0,30}?[ #%/]*+([^\\d\\n=:]{3,200}+)\\n[-|+:\\s]*+[^\\d\\n]{0,40}+\\d");
    private static final Pattern ANGLE =
            Pattern.compile("theta|phi|[θφϕ]|angle|azimuth|az|bearing|lat|latitude|lon|long|lng|longitude|deg|degrees");
    private static final Pattern NUMBERING = Pattern.compile("id|no|nr|index|idx|num|number|point|pt");

    private ColumnHeadings() {}

    /**
     * What to tell the user of the headings over rows of {@code width} coordinates.
     *
     * @throws BadInputException if they say that the columns are not x, y and z
     */
    static List<String> notices(String text, int width) {
        Matcher line = ABOVE_NUMBERS.matcher(text);
        if (!line.lookingAt()) {
            return List.of();
        }
        String bare = line.group(1).replaceAll("(?<=\\p{L}) ?(?:\\([^()]*+\\)|\\[[^\\]]*+\\])|[\"'()]", "");
        boolean parted = bare.matches(".*[,;|\\t].*");
        List<String> words = Arrays.stream(bare.split(parted ? "[,;|\\t]" : " ", -1))
                .map(word -> word.strip().toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.size() < width || words.size() > width + 1 || words.stream().anyMatch(word -> word.contains(" "))) {
            return List.of();
        }
        List<String> headings = words.subList(words.size() - width, words.size());
        boolean angles = headings.stream().anyMatch(ANGLE.asMatchPredicate());
        boolean title = !parted && !angles && words.stream().anyMatch(word -> word.length() > 2);
        if (title
                || Set.copyOf(headings).equals(Set.copyOf(List.of("x", "y", "z").subList(0, width)))) {
            return List.of();
        }
        for (int k = 0; k < width; k++) {
            String heading = headings.get(k);
            String axis = "xyz".substring(k, k + 1);
            if (ANGLE.matcher(heading).matches()) {
                throw new BadInputException(
                        "The column " + NumberText.quote(heading) + " holds angles; give the points as x, y and z.");
            } else if (NUMBERING.matcher(heading).matches() || (heading.matches("[xyz]") && !heading.equals(axis))) {
                throw new BadInputException("The column " + NumberText.quote(heading) + " stands where " + axis
                        + " should; head the coordinates x, y and, if there is one, z.");
            }
        }
        return List.of("The columns " + NumberText.quote(String.join(", ", headings)) + " were read as "
                + (width == 2 ? "x and y." : "x, y and z."));
    }
}
