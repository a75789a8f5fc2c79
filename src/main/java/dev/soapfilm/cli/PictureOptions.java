package dev.soapfilm.cli;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.figure.picture.PictureSize;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.Display;
import dev.soapfilm.text.NumberText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options for a picture's size, background and lettering. */
final class PictureOptions extends OptionSet {
    private static final String SIDE = "\\s*(\\d{1,9}(?:\\.\\d{1,9})?\\s*(?i:mm|cm|m|in)?)\\s*";
    private static final Pattern SIZE = Pattern.compile(SIDE + "[xX×]" + SIDE);

    private final Option<String> size = text(
            "--size",
            "WxH",
            "In pixels, up to 8192 a side (default 1920x1080, or 960x540 for an animation), or on paper, as 89mmx70mm.");
    private final Option<Double> fontSize = number("--font-size", "PT", "Give all text this size on paper, in points.");
    private final Option<Boolean> transparent = flag("--transparent", "The same as --background transparent.");
    private final StyleOptions style = include(new StyleOptions());

    PictureSettings settings(String usualSize, Display display, boolean caption) {
        Matcher sides = SIZE.matcher(size.or(usualSize));
        if (!sides.matches()) {
            throw new BadInputException("--size must be written like 1920x1080, with at most " + PictureSize.MAX_SIDE
                    + " a side, or like 89mmx70mm, but it is " + NumberText.quote(size.or(usualSize)) + ".");
        }
        return new PictureSettings(
                PictureSize.parse(sides.group(1), sides.group(2)),
                transparent.isOn() ? Background.TRANSPARENT : style.background(display.theme(Theme.LIGHT)),
                caption,
                style.title(),
                style.letters(),
                fontSize.orNull());
    }
}
