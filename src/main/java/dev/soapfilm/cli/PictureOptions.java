package dev.soapfilm.cli;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.Display;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options for a picture's size and background. */
final class PictureOptions extends OptionSet {
    private static final Pattern SIZE = Pattern.compile("\\s*(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})\\s*");

    private final Option<String> size =
            text("--size", "WxH", "In pixels, up to 8192 a side (default 1920x1080, or 960x540 for an animation).");
    private final Option<String> background =
            text("--background", "KIND", "white, dark or transparent (default white, or dark for soap).");
    private final Option<Boolean> transparent = flag("--transparent", "The same as --background transparent.");

    PictureSettings settings(String usualSize, Display display, boolean caption) {
        Matcher sides = SIZE.matcher(size.or(usualSize));
        if (!sides.matches()) {
            throw new BadInputException("--size must be written like 1920x1080, with at most "
                    + PictureSettings.MAX_SIDE + " a side, but it is \"" + size.or(usualSize) + "\".");
        }
        Background chosen = transparent.isOn()
                ? Background.TRANSPARENT
                : background.key(Background.class, "background", Background.of(display.theme(Theme.LIGHT)));
        return new PictureSettings(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)), chosen, caption);
    }
}
