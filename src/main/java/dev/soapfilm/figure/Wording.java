package dev.soapfilm.figure;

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

    public static Wording usual(String caption) {
        return new Wording(null, caption, true, null);
    }

    /** Pixels for each point of the room that text needs, where lines have {@code unit} pixels to the point. */
    double textUnit(double unit) {
        return typeSize == null ? unit : typeSize / USUAL_TYPE_SIZE;
    }

    /** The line above all the panels, or nothing. */
    public String heading(Figure figure) {
        return title != null && figure.panels().size() > 1 ? title : "";
    }

    public String titleOf(Panel panel, Figure figure) {
        return title != null && (title.isEmpty() || figure.panels().size() == 1) ? title : panel.title();
    }
}
