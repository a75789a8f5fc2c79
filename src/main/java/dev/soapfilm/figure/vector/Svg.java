package dev.soapfilm.figure.vector;

import static dev.soapfilm.colour.Colours.hex;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.text.Digits;
import java.awt.image.BufferedImage;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.cli.help.TextStyle;

/** Writes a picture as SVG. The XML writer escapes all text, so nothing in a caption can become markup. */
public final class Svg implements Painter {
    private final XMLStreamWriter xml;
    private int gradients;

    private Svg(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** {@code toPng} encodes the image of the 3D part. */
    public static void write(
            Picture picture, Function<BufferedImage, byte[]> toPng, OutputStream out, Runnable cancellationCheck)
            throws IOException {
        Page page = Page.of(picture, cancellationCheck);
        try {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            Svg svg = new Svg(xml);
            xml.writeStartDocument("UTF-8", "1.0");
            svg.open(
                    "svg",
                    "xmlns",
                    "http://www.w3.org/2000/svg",
                    "xmlns:xlink",
                    "http://www.w3.org/1999/xlink",
                    "width",
                    onPaper(picture.width(), picture),
                    "height",
                    onPaper(picture.height(), picture),
                    "viewBox",
                    "0 0 " + picture.width() + " " + picture.height(),
                    "font-family",
                    "Inter, Helvetica, Arial, sans-serif");
            BufferedImage surfaces = page.surfaces();
            if (surfaces != null) {
                svg.element(
                        "image",
                        "",
                        "width",
                        picture.width(),
                        "height",
                        picture.height(),
                        "xlink:href",
                        "data:image/png;base64," + Base64.getEncoder().encodeToString(toPng.apply(surfaces)));
            }
            page.paint(svg);
            xml.writeEndDocument();
            xml.flush();
            text.append('\n').flush();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public void fill(Box box, int colour) {
        rectangle(box, hex(colour), opacity(colour));
    }

    @Override
    public void ramp(Box box, Palette palette, boolean upwards) {
        String id = "ramp" + ++gradients;
        open("linearGradient", "id", id, "x1", 0, "y1", 1, "x2", upwards ? 0 : 1, "y2", upwards ? 0 : 1);
        List<Integer> stops = palette.stops();
        for (int k = 0; k < stops.size(); k++) {
            element("stop", "", "offset", k / (stops.size() - 1.0), "stop-color", hex(stops.get(k)));
        }
        close("");
        rectangle(box, "url(#" + id + ")", 1);
    }

    private void rectangle(Box box, String fill, double opacity) {
        element(
                "rect",
                "",
                "x",
                box.x(),
                "y",
                box.y(),
                "width",
                box.width(),
                "height",
                box.height(),
                "fill",
                fill,
                "opacity",
                opacity);
    }

    @Override
    public void polygon(int colour, double... xy) {
        element("polygon", "", "points", points(xy), "fill", hex(colour), "opacity", opacity(colour));
    }

    @Override
    public void line(int colour, double width, double... xy) {
        element(
                "polyline",
                "",
                "points",
                points(xy),
                "fill",
                "none",
                "stroke",
                hex(colour),
                "stroke-width",
                width,
                "stroke-linecap",
                "round",
                "stroke-linejoin",
                "round",
                "opacity",
                opacity(colour));
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        element("circle", "", "cx", x, "cy", y, "r", radius, "fill", hex(colour), "opacity", opacity(colour));
    }

    /** The text is anchored and not placed, so that it stays aligned in a typeface that stands in for Inter. */
    @Override
    public void text(String text, double x, double y, double align, TextStyle type) {
        if (!text.isEmpty()) {
            element(
                    "text",
                    text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " "),
                    "x",
                    x,
                    "y",
                    y + TextStyle.BASELINE * type.size(),
                    "font-size",
                    type.size(),
                    "font-weight",
                    type.bold() ? 600 : 400,
                    "text-anchor",
                    align == 0 ? "start" : align == 1 ? "end" : "middle",
                    "fill",
                    hex(type.colour()),
                    "xml:space",
                    "preserve");
        }
    }

    @Override
    public double width(String text, TextStyle type) {
        return Typeface.width(text, type);
    }

    private void element(String name, String text, Object... attributes) {
        open(name, attributes);
        close(text);
    }

    /** Takes each attribute's name and value in turn. */
    private void open(String name, Object... attributes) {
        try {
            xml.writeCharacters("\n");
            xml.writeStartElement(name);
            for (int k = 0; k < attributes.length; k += 2) {
                xml.writeAttribute(
                        (String) attributes[k],
                        attributes[k + 1] instanceof Double value ? number(value) : String.valueOf(attributes[k + 1]));
            }
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private void close(String text) {
        try {
            xml.writeCharacters(text);
            xml.writeEndElement();
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private static UncheckedIOException failure(XMLStreamException e) {
        return new UncheckedIOException(e.getCause() instanceof IOException cause ? cause : new IOException(e));
    }

    /** In the unit that the size was given in: only a metric size has a broken number of pixels to the inch. */
    private static String onPaper(int pixels, Picture picture) {
        double density = Page.pixelsPerInch(picture);
        return density == Math.rint(density)
                ? number(pixels / density) + "in"
                : number(Digits.rounded(25.4 * pixels / density, 9)) + "mm";
    }

    private static String points(double... xy) {
        return DoubleStream.of(xy).mapToObj(Svg::number).collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(4, RoundingMode.FLOOR)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static double opacity(int colour) {
        return Colours.channel(colour, 3) / 255.0;
    }
}
