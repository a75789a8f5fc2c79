package dev.soapfilm.app.viewport;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Painter;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.collections.ObservableList;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/**
 * Paints with scene-graph shapes, which it reuses from one drawing to the next. A canvas would be simpler, but without a
 * GPU, blending its mostly empty pixels over the picture costs a good part of each frame.
 */
public final class NodePainter implements Painter {
    private static final double MEASURING_SIZE = 100;
    private static final Font REGULAR = load(TextStyle.REGULAR_FONT);
    private static final Font BOLD = load(TextStyle.BOLD_FONT);

    private final Group group = new Group();
    private final Text regularRuler = new Text();
    private final Text boldRuler = new Text();
    private int used;

    public NodePainter() {
        group.setManaged(false);
        group.setMouseTransparent(true);
        regularRuler.setFont(new Font(REGULAR.getName(), MEASURING_SIZE));
        boldRuler.setFont(new Font(BOLD.getName(), MEASURING_SIZE));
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

    public Node node() {
        return group;
    }

    /** Replaces the last drawing. */
    public void draw(Consumer<Painter> drawing) {
        used = 0;
        drawing.accept(this);
        group.getChildren().remove(used, group.getChildren().size());
    }

    @Override
    public void fill(Box box, int colour) {
        fill(rectangle(box), colour(colour));
    }

    @Override
    public void ramp(Box box, Palette palette, boolean upwards) {
        List<Integer> colours = palette.stops();
        List<Stop> stops = IntStream.range(0, colours.size())
                .mapToObj(k -> new Stop(k / (colours.size() - 1.0), colour(colours.get(k))))
                .toList();
        fill(
                rectangle(box),
                new LinearGradient(0, upwards ? 1 : 0, upwards ? 0 : 1, 0, true, CycleMethod.NO_CYCLE, stops));
    }

    @Override
    public void polygon(int colour, double... xy) {
        Polygon polygon = next(Polygon.class, Polygon::new);
        setPoints(polygon.getPoints(), xy);
        fill(polygon, colour(colour));
    }

    @Override
    public void line(int colour, double width, double... xy) {
        Polyline line = next(Polyline.class, Polyline::new);
        setPoints(line.getPoints(), xy);
        line.setStroke(colour(colour));
        line.setStrokeWidth(width);
        line.setStrokeLineCap(StrokeLineCap.ROUND);
        line.setStrokeLineJoin(StrokeLineJoin.ROUND);
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        Circle disc = next(Circle.class, Circle::new);
        disc.setCenterX(x);
        disc.setCenterY(y);
        disc.setRadius(radius);
        fill(disc, colour(colour));
    }

    @Override
    public void text(String text, double x, double y, double align, TextStyle style) {
        Text node = next(Text.class, Text::new);
        Font font = font(style);
        if (!node.getFont().equals(font) || !node.getText().equals(text)) {
            node.setFont(font);
            node.setText(text);
        }
        node.setLayoutX(Math.rint(x - align * node.getLayoutBounds().getWidth()));
        node.setLayoutY(Math.rint(y + TextStyle.BASELINE * style.size()));
        fill(node, colour(style.colour()));
    }

    @Override
    public double width(String text, TextStyle style) {
        if (text.isEmpty()) {
            return 0;
        }
        // Setting even the same text again would have it laid out again.
        Text ruler = style.bold() ? boldRuler : regularRuler;
        if (!ruler.getText().equals(text)) {
            ruler.setText(text);
        }
        return ruler.getLayoutBounds().getWidth() * style.size() / MEASURING_SIZE;
    }

    private <T extends Node> T next(Class<T> kind, Supplier<T> create) {
        List<Node> nodes = group.getChildren();
        if (used == nodes.size()) {
            nodes.add(create.get());
        } else if (!kind.isInstance(nodes.get(used))) {
            nodes.set(used, create.get());
        }
        return kind.cast(nodes.get(used++));
    }

    private Rectangle rectangle(Box box) {
        Rectangle rectangle = next(Rectangle.class, Rectangle::new);
        rectangle.setX(box.x());
        rectangle.setY(box.y());
        rectangle.setWidth(box.width());
        rectangle.setHeight(box.height());
        return rectangle;
    }

    private static void fill(Shape shape, Paint paint) {
        if (!paint.equals(shape.getFill())) {
            shape.setFill(paint);
        }
    }

    private static void setPoints(ObservableList<Double> points, double... xy) {
        List<Double> wanted = DoubleStream.of(xy).boxed().toList();
        if (!points.equals(wanted)) {
            points.setAll(wanted);
        }
    }

    /** JavaFX keeps glyphs for every size that it meets, so sizes are rounded to halves. */
    private static Font font(TextStyle style) {
        return new Font((style.bold() ? BOLD : REGULAR).getName(), Math.floor(2 * style.size()) / 2);
    }

    private static Font load(String resource) {
        try (InputStream in = requireNonNull(NodePainter.class.getResourceAsStream(resource))) {
            return Objects.requireNonNullElseGet(Font.loadFont(in, MEASURING_SIZE), Font::getDefault);
        } catch (IOException e) {
            return Font.getDefault();
        }
    }
}
