package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.picture.Background;
import dev.soapfilm.picture.PictureSettings;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The options for a picture's size and background. */
final class PictureOptions {
    private static final Pattern SIZE = Pattern.compile("\\s*(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})\\s*");

    @Option(names = "--size", paramLabel = "WxH", description = "In pixels, up to 8192 a side (default 1920x1080).")
    private String size = "1920x1080";

    @Option(names = "--background", paramLabel = "KIND", description = "white (default), dark or transparent.")
    private String background = "white";

    @Option(names = "--transparent", description = "The same as --background transparent.")
    private boolean transparent;

    PictureSettings settings(Path output, boolean caption) {
        if (!FileProblem.extension(output).equals("png")) {
            throw new BadInputException("Pictures are written as PNG, so the name " + output + " must end in .png.");
        }
        Matcher sides = SIZE.matcher(size);
        if (!sides.matches()) {
            throw new BadInputException("--size must be written like 1920x1080, with at most "
                    + PictureSettings.MAX_SIDE + " a side, but it is \"" + size + "\".");
        }
        Background chosen =
                transparent ? Background.TRANSPARENT : Keyed.parse(Background.class, "background", background);
        return new PictureSettings(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)), chosen, caption);
    }
}
