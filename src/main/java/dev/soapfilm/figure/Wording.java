package dev.soapfilm.figure;

import dev.soapfilm.analysis.Caption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The author's choices about what is written on a picture.
 *
 * @param title takes the place of a single panel's own, and stands above several panels; if it is empty no panel has a
 *     title, and if it is null each has its own
 * @param letters whether corners are named
 * @param typeSize of all text, in pixels; null lets each kind of text have its share of the picture
 */
public record Wording(@Nullable String title, String caption, boolean letters, @Nullable Double typeSize) {
    /** The size of ordinary text in points, for which the margins and bars are measured. */
    public static final double USUAL_TYPE_SIZE = 12.5;

    /** The width of a digit, in sizes. Few characters are wider. */
    private static final double WIDE_CHARACTER = 0.6;

    private static final int MOST_CAPTION_LINES = 4;

    public static Wording usual(String caption) {
        return new Wording(null, caption, true, null);
    }

    /** Pixels for each point of the room that text needs, where lines have {@code unit} pixels to the point. */
    double textUnit(double unit) {
        return typeSize == null ? unit : typeSize / USUAL_TYPE_SIZE;
    }

    /** Text of a given size cannot shrink to fit, so the caption is broken between its parts, or failing that its words. */
    List<String> captionLines(double width) {
        if (typeSize == null || caption.isEmpty()) {
            return caption.isEmpty() ? List.of() : List.of(caption);
        }
        double room = width / (WIDE_CHARACTER * typeSize);
        List<String> lines = new ArrayList<>();
        for (String part : caption.split(Caption.SEPARATOR, -1)) {
            String joint = Caption.SEPARATOR;
            for (String piece : part.length() <= room ? List.of(part) : List.of(part.split(" ", -1))) {
                int last = lines.size() - 1;
                if (last >= 0 && (lines.get(last) + joint + piece).length() <= room) {
                    lines.set(last, lines.get(last) + joint + piece);
                } else {
                    lines.add(piece);
                }
                joint = " ";
            }
        }
        return lines.size() <= MOST_CAPTION_LINES ? lines : List.of(caption);
    }

    /** The line above all the panels, or nothing. */
    public String heading(Figure figure) {
        return title != null && figure.panels().size() > 1 ? title : "";
    }

    public String titleOf(Panel panel, Figure figure) {
        return title != null && (title.isEmpty() || figure.panels().size() == 1) ? title : panel.title();
    }
}
