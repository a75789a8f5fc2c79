package dev.soapfilm.cli;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.picture.Background;
import dev.soapfilm.picture.PictureSettings;
import dev.soapfilm.scene.Display;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for a picture's size and background. */
final class PictureOptions {
    private static final Pattern SIZE = Pattern.compile("\\s*(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})\\s*");

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "In pixels, up to 8192 a side (default 1920x1080, or 960x540 for an animation).")
    private @Nullable String size;

    @Option(
            names = "--background",
            paramLabel = "KIND",
            description = "white, dark or transparent (default white, or dark for soap).")
    private @Nullable String background;

    @Option(names = "--transparent", description = "The same as --background transparent.")
    private boolean transparent;

    PictureSettings settings(String usualSize, Display display, boolean caption) {
        Matcher sides = SIZE.matcher(size == null ? usualSize : size);
        if (!sides.matches()) {
            throw new BadInputException("--size must be written like 1920x1080, with at most "
                    + PictureSettings.MAX_SIDE + " a side, but it is \"" + size + "\".");
        }
        Background chosen = transparent
                ? Background.TRANSPARENT
                : background == null
                        ? Background.of(display.theme(Theme.LIGHT))
                        : Keyed.parse(Background.class, "background", background);
        return new PictureSettings(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)), chosen, caption);
    }
}
