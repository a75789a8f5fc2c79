package dev.soapfilm.io.image;

import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.raster.Images;
import dev.soapfilm.figure.vector.Pdf;
import dev.soapfilm.figure.vector.Svg;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.CancellableStream;
import dev.soapfilm.io.FileProblem;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The formats of a single picture, each named by its file ending. */
public enum PictureFormat implements Keyed {
    PNG("PNG image"),
    SVG("SVG, with vector text"),
    PDF("PDF, with vector text");

    private final String label;

    PictureFormat(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public static PictureFormat of(Path file) {
        return Stream.of(values())
                .filter(format -> format.key().equals(FileProblem.extension(file)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The name " + file + " must end in .png, .svg or .pdf."));
    }

    /** A PNG carries {@code pngText}: a keyword, a zero and its value, or nothing. */
    public void write(Path file, Picture picture, String pngText, Runnable cancellationCheck) {
        AtomicFile.write(file, out -> {
            switch (this) {
                case PNG ->
                    PngEncoder.write(
                            Images.of(picture, cancellationCheck),
                            pngText,
                            picture.pixelsPerInch(),
                            out,
                            cancellationCheck);
                case SVG ->
                    Svg.write(picture, image -> PngEncoder.bytes(image, cancellationCheck), out, cancellationCheck);
                case PDF -> Pdf.write(picture, new CancellableStream(out, cancellationCheck), cancellationCheck);
            }
        });
    }
}
