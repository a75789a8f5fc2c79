package dev.soapfilm.figure.vector;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Painter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShading;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShadingType2;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Paints into the content of a PDF page whose y runs downwards, as a picture's does. */
final class PdfPainter implements Painter {
    /** The reach of the control points of the Bézier curve nearest to a quarter circle. */
    private static final double KAPPA = 0.5523;

    private final PDPageContentStream content;
    private final Map<Typeface, EmbeddedFont> fonts = new LinkedHashMap<>();
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

    PdfPainter(PDPageContentStream content) {
        this.content = content;
    }

    private interface Drawing {
        void run() throws IOException;
    }

    /** Puts the fonts that were used into the page's resources. */
    void embedFonts(PDDocument document, PDResources resources) throws IOException {
        COSDictionary named = new COSDictionary();
        for (Map.Entry<Typeface, EmbeddedFont> font : fonts.entrySet()) {
            named.setItem(name(font.getKey()), font.getValue().dictionary(document));
        }
        resources.getCOSObject().setItem(COSName.FONT, named);
    }

    @Override
    public void fill(Box box, int colour) {
        polygon(colour, box.x(), box.y(), box.right(), box.y(), box.right(), box.bottom(), box.x(), box.bottom());
    }

    @Override
    public void ramp(Box box, Palette palette, boolean upwards) {
        PDShadingType2 shading = new PDShadingType2(new COSDictionary());
        shading.setShadingType(PDShading.SHADING_TYPE2);
        shading.setColorSpace(PDDeviceRGB.INSTANCE);
        shading.setCoords(
                numbers(box.x(), box.bottom(), upwards ? box.x() : box.right(), upwards ? box.y() : box.bottom()));
        shading.getCOSObject().setItem(COSName.FUNCTION, gradient(palette.stops()));
        draw(0xff000000, () -> {
            content.addRect((float) box.x(), (float) box.y(), (float) box.width(), (float) box.height());
            content.clip();
            content.shadingFill(shading);
        });
    }

    /** Straight pieces from stop to stop, stitched together. */
    private static COSDictionary gradient(List<Integer> stops) {
        int count = stops.size() - 1;
        COSArray pieces = new COSArray();
        for (int k = 0; k < count; k++) {
            COSDictionary piece = function(2);
            piece.setItem(COSName.C0, numbers(channels(stops.get(k))));
            piece.setItem(COSName.C1, numbers(channels(stops.get(k + 1))));
            piece.setInt(COSName.N, 1);
            pieces.add(piece);
        }
        COSDictionary whole = function(3);
        whole.setItem(COSName.FUNCTIONS, pieces);
        whole.setItem(
                COSName.BOUNDS,
                numbers(IntStream.range(1, count)
                        .mapToDouble(k -> (double) k / count)
                        .toArray()));
        whole.setItem(
                COSName.ENCODE,
                numbers(IntStream.range(0, 2 * count).mapToDouble(k -> k % 2).toArray()));
        return whole;
    }

    private static COSDictionary function(int type) {
        COSDictionary function = new COSDictionary();
        function.setInt(COSName.FUNCTION_TYPE, type);
        function.setItem(COSName.DOMAIN, numbers(0, 1));
        return function;
    }

    @Override
    public void polygon(int colour, double... xy) {
        draw(colour, () -> {
            path(xy);
            content.fill();
        });
    }

    @Override
    public void line(int colour, double width, double... xy) {
        draw(colour, () -> {
            content.setLineWidth((float) width);
            content.setLineCapStyle(1);
            content.setLineJoinStyle(1);
            path(xy);
            content.stroke();
        });
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        draw(colour, () -> {
            content.moveTo((float) (x + radius), (float) y);
            double dx = radius, dy = 0;
            for (int quarter = 0; quarter < 4; quarter++) {
                content.curveTo(
                        (float) (x + dx - KAPPA * dy),
                        (float) (y + dy + KAPPA * dx),
                        (float) (x - dy + KAPPA * dx),
                        (float) (y + dx + KAPPA * dy),
                        (float) (x - dy),
                        (float) (y + dx));
                double turned = -dy;
                dy = dx;
                dx = turned;
            }
            content.fill();
        });
    }

    @Override
    @SuppressWarnings("deprecation") // PDFBox has no other way to show text in a font that it did not build.
    public void text(String text, double x, double y, double align, TextStyle type) {
        if (text.isEmpty()) {
            return;
        }
        Typeface face = Typeface.of(type);
        String codes = fonts.computeIfAbsent(face, EmbeddedFont::new).encode(text);
        draw(type.colour(), () -> {
            content.beginText();
            content.setTextMatrix(new Matrix(
                    (float) type.size(), 0, 0, (float) -type.size(), (float) (x - align * width(text, type)), (float)
                            (y + TextStyle.BASELINE * type.size())));
            content.appendRawCommands("/" + name(face) + " 1 Tf " + codes + " Tj\n");
            content.endText();
        });
    }

    @Override
    public double width(String text, TextStyle type) {
        return Typeface.width(text, type);
    }

    private void path(double... xy) throws IOException {
        content.moveTo((float) xy[0], (float) xy[1]);
        for (int k = 2; k < xy.length; k += 2) {
            content.lineTo((float) xy[k], (float) xy[k + 1]);
        }
    }

    private void draw(int colour, Drawing drawing) {
        double[] rgb = channels(colour);
        try {
            content.saveGraphicsState();
            content.setStrokingColor((float) rgb[0], (float) rgb[1], (float) rgb[2]);
            content.setNonStrokingColor((float) rgb[0], (float) rgb[1], (float) rgb[2]);
            if (Colours.channel(colour, 3) < 255) {
                content.setGraphicsStateParameters(
                        opacities.computeIfAbsent(Colours.channel(colour, 3), PdfPainter::opacity));
            }
            drawing.run();
            content.restoreGraphicsState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PDExtendedGraphicsState opacity(int alpha) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setStrokingAlphaConstant(alpha / 255f);
        state.setNonStrokingAlphaConstant(alpha / 255f);
        return state;
    }

    private static String name(Typeface face) {
        return face.equals(Typeface.BOLD) ? "Bold" : "Regular";
    }

    private static double[] channels(int colour) {
        return IntStream.of(2, 1, 0)
                .mapToDouble(k -> Colours.channel(colour, k) / 255.0)
                .toArray();
    }

    private static COSArray numbers(double... values) {
        return new COSArray(DoubleStream.of(values)
                .mapToObj(value -> new COSFloat((float) value))
                .toList());
    }
}
