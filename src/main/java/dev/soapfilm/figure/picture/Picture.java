package dev.soapfilm.figure.picture;

import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Painter;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A whole picture, ready for any renderer.
 *
 * @param layout its 3D part, if it has one
 * @param lettering draws all that is flat, over that part
 * @param pixelsPerInch sets its size on paper; null if none was asked for
 */
public record Picture(
        int width,
        int height,
        Background background,
        @Nullable Layout layout,
        Consumer<Painter> lettering,
        @Nullable Double pixelsPerInch) {
    public Picture(int width, int height, Background background, @Nullable Layout layout, Consumer<Painter> lettering) {
        this(width, height, background, layout, lettering, null);
    }

    Picture printedAt(@Nullable Double density) {
        return new Picture(width, height, background, layout, lettering, density);
    }
}
