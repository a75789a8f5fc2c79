package dev.soapfilm.app.viewport;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Colours;
import dev.soapfilm.figure.Painter;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** Paints on a JavaFX canvas. */
public final class CanvasPainter implements Painter {
    private static final double MEASURING_SIZE = 100;
    private static final Font REGULAR = load(TextStyle.REGULAR_FONT);
    private static final Font BOLD = load(TextStyle.BOLD_FONT);
    private static final Text RULER = new Text();

    private final GraphicsContext graphics;

    /** Resizes and clears the canvas. */
    public CanvasPainter(Canvas canvas, double width, double height) {
        canvas.setWidth(width);
        canvas.setHeight(height);
        graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, width, height);
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
    }

    /** Loads the typeface, which style sheets can then name. */
    public static String fontFamily() {
        return REGULAR.getFamily();
    }

    public static Color colour(int packed) {
        return Color.rgb(
                Colours.channel(packed, 2),
                Colours.channel(packed, 1),
                Colours.channel(packed, 0),
                Colours.channel(packed, 3) / 255.0);
    }

    @Override
    public void fill(Box box, int colour) {
        graphics.setFill(colour(colour));
        graphics.fillRect(box.x(), box.y(), box.width(), box.height());
    }

    @Override
    public void polygon(int colour, double... xy) {
        graphics.setFill(colour(colour));
        trace(xy);
        graphics.fill();
    }

    @Override
    public void line(int colour, double width, double... xy) {
        graphics.setStroke(colour(colour));
        graphics.setLineWidth(width);
        trace(xy);
        graphics.stroke();
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        graphics.setFill(colour(colour));
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void text(String text, double x, double y, double align, TextStyle type) {
        graphics.setFont(font(type, type.size()));
        graphics.setFill(colour(type.colour()));
        graphics.setTextAlign(
                align == 0 ? TextAlignment.LEFT : align == 1 ? TextAlignment.RIGHT : TextAlignment.CENTER);
        graphics.fillText(text, x, Math.rint(y + TextStyle.BASELINE * type.size()));
    }

    @Override
    public double width(String text, TextStyle type) {
        RULER.setFont(font(type, MEASURING_SIZE));
        RULER.setText(text);
        return RULER.getLayoutBounds().getWidth() * type.size() / MEASURING_SIZE;
    }

    private void trace(double... xy) {
        graphics.beginPath();
        for (int k = 0; k < xy.length; k += 2) {
            graphics.lineTo(xy[k], xy[k + 1]);
        }
    }

    /** JavaFX keeps glyphs for every size that it meets, so sizes are rounded to halves. */
    private static Font font(TextStyle type, double size) {
        return new Font((type.bold() ? BOLD : REGULAR).getName(), Math.floor(2 * size) / 2);
    }

    private static Font load(String resource) {
        try (InputStream in = requireNonNull(CanvasPainter.class.getResourceAsStream(resource))) {
            return Objects.requireNonNullElse(Font.loadFont(in, MEASURING_SIZE), Font.getDefault());
        } catch (IOException e) {
            return Font.getDefault();
        }
    }
}
