package dev.soapfilm.figure.vector;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CFFTable;
import org.apache.fontbox.ttf.HeaderTable;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * A typeface inside a PDF. PDFBox embeds only TrueType outlines by itself, and Inter's are CFF, so this builds the Type 0
 * font of ISO 32000, section 9.7, in which a character's code is its glyph's number.
 */
final class EmbeddedFont {
    private final Typeface face;
    private final Map<Integer, String> used = new TreeMap<>();

    EmbeddedFont(Typeface face) {
        this.face = face;
    }

    /** The text as a hexadecimal string of the font's codes. */
    String encode(String text) {
        text.codePoints().forEach(character -> used.putIfAbsent(face.glyph(character), Character.toString(character)));
        return text.codePoints()
                .mapToObj(character -> hex(face.glyph(character)))
                .collect(Collectors.joining("", "<", ">"));
    }

    /** To be called once all text is encoded. */
    COSDictionary dictionary(PDDocument document) throws IOException {
        String name = face.font.getName();
        COSDictionary system = new COSDictionary();
        system.setString(COSName.REGISTRY, "Adobe");
        system.setString(COSName.ORDERING, "Identity");
        system.setInt(COSName.SUPPLEMENT, 0);
        COSDictionary glyphs = font(COSName.CID_FONT_TYPE0, name);
        glyphs.setItem(COSName.CIDSYSTEMINFO, system);
        glyphs.setItem(COSName.FONT_DESC, descriptor(document, name));
        glyphs.setItem(COSName.W, widths());
        COSDictionary font = font(COSName.TYPE0, name);
        font.setItem(COSName.ENCODING, COSName.IDENTITY_H);
        font.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(glyphs)));
        font.setItem(COSName.TO_UNICODE, stream(document, characters().getBytes(US_ASCII)));
        return font;
    }

    private static COSDictionary font(COSName subtype, String name) {
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, subtype);
        font.setName(COSName.BASE_FONT, name);
        return font;
    }

    private COSDictionary descriptor(PDDocument document, String name) throws IOException {
        HeaderTable head = face.font.getHeader();
        PDStream outlines =
                stream(document, face.font.getTableBytes(face.font.getTableMap().get(CFFTable.TAG)));
        outlines.getCOSObject().setName(COSName.SUBTYPE, "CIDFontType0C");
        PDFontDescriptor descriptor = new PDFontDescriptor(new COSDictionary());
        descriptor.getCOSObject().setItem(COSName.TYPE, COSName.FONT_DESC);
        descriptor.setFontName(name);
        descriptor.setSymbolic(true);
        descriptor.setFontBoundingBox(new PDRectangle(
                milliEms(head.getXMin()),
                milliEms(head.getYMin()),
                milliEms(head.getXMax() - head.getXMin()),
                milliEms(head.getYMax() - head.getYMin())));
        descriptor.setItalicAngle(0);
        descriptor.setAscent(milliEms(face.font.getHorizontalHeader().getAscender()));
        descriptor.setDescent(milliEms(face.font.getHorizontalHeader().getDescender()));
        descriptor.setCapHeight(milliEms(face.font.getOS2Windows().getCapHeight()));
        descriptor.setStemV(80);
        descriptor.setFontFile3(outlines);
        return descriptor.getCOSObject();
    }

    private COSArray widths() {
        COSArray widths = new COSArray();
        for (int glyph : used.keySet()) {
            widths.add(COSInteger.get(glyph));
            widths.add(new COSArray(List.of(new COSFloat(milliEms(face.advance(glyph))))));
        }
        return widths;
    }

    /** The map from codes back to Unicode, which makes the text selectable. */
    private String characters() {
        StringBuilder map = new StringBuilder("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n")
                .append("/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n")
                .append(
                        "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n");
        used.forEach((glyph, text) -> map.append("1 beginbfchar\n<" + hex(glyph) + "> <"
                + text.chars().mapToObj(EmbeddedFont::hex).collect(Collectors.joining()) + ">\nendbfchar\n"));
        return map.append("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n")
                .toString();
    }

    private float milliEms(int fontUnits) {
        return (float) (1000 * face.inEms(fontUnits));
    }

    private static String hex(int code) {
        return HexFormat.of().toHexDigits((short) code);
    }

    private static PDStream stream(PDDocument document, byte[] bytes) throws IOException {
        return new PDStream(document, new ByteArrayInputStream(bytes), COSName.FLATE_DECODE);
    }
}
