package dev.soapfilm.app.dialog;

import dev.soapfilm.app.model.AnalysisSource;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.io.image.PictureFormat;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.control.ChoiceBox;
import javafx.stage.Window;

/** Chooses the format, size and background of an exported picture. */
public final class ImageDialog {
    static final List<PictureForm.Size> SIZES = List.of(
            new PictureForm.Size("Slide", "1920", "1080"),
            new PictureForm.Size("4K slide", "3840", "2160"),
            new PictureForm.Size("Journal column", "89 mm", "70 mm"),
            new PictureForm.Size("Journal page", "7 in", "5 in"),
            new PictureForm.Size("Square", "2048", "2048"),
            new PictureForm.Size("Poster", "8192", "6144"));

    private ImageDialog() {}

    public static void show(Window owner, AnalysisSource source, BiConsumer<PictureFormat, PictureSettings> export) {
        ChoiceBox<PictureFormat> format = Controls.choice(
                "Format",
                "Only a PNG can be opened again as a scene.",
                List.of(PictureFormat.values()),
                PictureFormat::label);
        new PictureForm(owner, "Export image", source, SIZES, Controls.row("Format", format))
                .show(settings -> () -> export.accept(format.getValue(), settings), List.of());
    }
}
