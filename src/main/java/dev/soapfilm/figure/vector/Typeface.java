package dev.soapfilm.figure.vector;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.figure.Painter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** One weight of Inter, with the measures that both formats need. */
final class Typeface {
    static final Typeface REGULAR = new Typeface(Painter.TextStyle.REGULAR_FONT);
    static final Typeface BOLD = new Typeface(Painter.TextStyle.BOLD_FONT);

    final OpenTypeFont font;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable advances;
    private final double unitsPerEm;

    private Typeface(String resource) {
        try (InputStream in = requireNonNull(Typeface.class.getResourceAsStream(resource))) {
            font = new OTFParser().parse(new RandomAccessReadBuffer(in));
            glyphs = font.getUnicodeCmapLookup();
            advances = font.getHorizontalMetrics();
            unitsPerEm = font.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Typeface of(Painter.TextStyle type) {
        return type.bold() ? BOLD : REGULAR;
    }

    static double width(String text, Painter.TextStyle type) {
        Typeface face = of(type);
        return type.size()
                * text.codePoints()
                        .mapToDouble(character -> face.inEms(face.advance(face.glyph(character))))
                        .sum();
    }

    int glyph(int character) {
        return glyphs.getGlyphId(character);
    }

    int advance(int glyph) {
        return advances.getAdvanceWidth(glyph);
    }

    double inEms(double fontUnits) {
        return fontUnits / unitsPerEm;
    }
}
