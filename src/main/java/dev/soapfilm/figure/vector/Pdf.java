package dev.soapfilm.figure.vector;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.raster.Images;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.util.Matrix;

/** Writes a picture as a PDF of one page, with its fonts embedded. */
public final class Pdf {
    private Pdf() {}

    public static void write(Picture picture, OutputStream out, Runnable cancellationCheck) throws IOException {
        Page drawn = Page.of(picture, cancellationCheck);
        double pointsPerPixel = 72 / Page.pixelsPerInch(picture);
        float width = (float) (picture.width() * pointsPerPixel);
        float height = (float) (picture.height() * pointsPerPixel);
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(width, height));
            document.addPage(page);
            document.getDocumentInformation().setCreator("Soapfilm");
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                BufferedImage surfaces = drawn.surfaces();
                if (surfaces != null) {
                    content.drawImage(
                            LosslessFactory.createFromImage(document, straight(surfaces)), 0, 0, width, height);
                }
                cancellationCheck.run();
                content.transform(new Matrix((float) pointsPerPixel, 0, 0, (float) -pointsPerPixel, 0, height));
                PdfPainter painter = new PdfPainter(content);
                drawn.paint(painter);
                painter.embedFonts(document, page.getResources());
            }
            // Without object streams, which older TeX installations cannot include.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    /** PDF's colours are not premultiplied. */
    private static BufferedImage straight(BufferedImage image) {
        if (!image.isAlphaPremultiplied()) {
            return image;
        }
        BufferedImage straight = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        int[] pixels = Images.pixels(image);
        Arrays.setAll(Images.pixels(straight), k -> Colours.straight(pixels[k]));
        return straight;
    }
}
