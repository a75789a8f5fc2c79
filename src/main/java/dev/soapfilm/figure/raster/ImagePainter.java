package dev.soapfilm.figure.raster;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.colour.Palette;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Painter;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;

/** Paints on an image through Java 2D, in the typeface that the window uses. */
final class ImagePainter implements Painter {
    static final Font REGULAR = load(TextStyle.REGULAR_FONT);
    private static final Font BOLD = load(TextStyle.BOLD_FONT);

    private final Graphics2D graphics;

    ImagePainter(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    @Override
    public void fill(Box box, int colour) {
        use(colour).fill(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
    }

    @Override
    public void ramp(Box box, Palette palette, boolean upwards) {
        double length = upwards ? box.height() : box.width();
        for (int i = 0; i < length; i++) {
            Box strip = upwards
                    ? new Box(box.x(), box.bottom() - i - 1, box.width(), 1)
                    : new Box(box.x() + i, box.y(), 1, box.height());
            fill(strip, palette.colour((i + 0.5) / length));
        }
    }

    @Override
    public void polygon(int colour, double... xy) {
        use(colour).fill(path(xy));
    }

    @Override
    public void line(int colour, double width, double... xy) {
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        use(colour).draw(path(xy));
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        use(colour).fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void text(String text, double x, double y, double align, TextStyle type) {
        graphics.setFont(font(type));
        use(type.colour()).drawString(text, (float) (x - align * width(text, type)), (float)
                (y + TextStyle.BASELINE * type.size()));
    }

    @Override
    public double width(String text, TextStyle type) {
        return font(type).getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    }

    private Graphics2D use(int colour) {
        graphics.setColor(new Color(colour, true));
        return graphics;
    }

    private static Path2D path(double... xy) {
        Path2D path = new Path2D.Double();
        path.moveTo(xy[0], xy[1]);
        for (int k = 2; k < xy.length; k += 2) {
            path.lineTo(xy[k], xy[k + 1]);
        }
        return path;
    }

    private static Font font(TextStyle type) {
        return (type.bold() ? BOLD : REGULAR).deriveFont((float) type.size());
    }

    private static Font load(String resource) {
        try (InputStream in = requireNonNull(ImagePainter.class.getResourceAsStream(resource))) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            // Loading needs a temporary file; without one, the system's face is better than no picture.
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }
}
