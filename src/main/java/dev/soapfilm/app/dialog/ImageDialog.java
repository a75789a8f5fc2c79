package dev.soapfilm.app.dialog;

import dev.soapfilm.app.model.AnalysisSource;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.picture.Background;
import dev.soapfilm.picture.PictureSettings;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Chooses the size and background of an exported picture, with a preview from the same renderer. */
public final class ImageDialog {
    private static final int PREVIEW_WIDTH = 640;
    private static final int PREVIEW_HEIGHT = 400;
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
    private static final List<Size> SIZES = List.of(
            new Size("Slide", 1920, 1080),
            new Size("4K slide", 3840, 2160),
            new Size("Journal column, 600 dpi", 2100, 1680),
            new Size("Journal page, 600 dpi", 4200, 3000),
            new Size("Square", 2048, 2048),
            new Size("Poster", 8192, 6144));

    private final TextField width = Controls.named(new TextField(), "Width", "In pixels, up to 8192.");
    private final TextField height = Controls.named(new TextField(), "Height", "In pixels, up to 8192.");
    private final ChoiceBox<Background> background =
            Controls.choice("Background", "", List.of(Background.values()), Background::key);
    private final CheckBox caption = Controls.named(new CheckBox("Caption with r, d, N and the areas"), "Caption", "");
    private final ImageView preview = new ImageView();
    private final Label problem = Controls.named(Controls.paragraph("", "danger"), "Problem", "");
    private final AnalysisSource source;
    private final Dialog<ButtonType> dialog;
    private final LatestTask task;

    private record Size(String name, int width, int height) {}

    public ImageDialog(Window owner, AnalysisSource source) {
        this.source = source;
        ChoiceBox<Size> size = Controls.choice("Size", "", SIZES, Size::name);
        size.valueProperty().subscribe(chosen -> {
            width.setText(String.valueOf(chosen.width()));
            height.setText(String.valueOf(chosen.height()));
        });
        preview.setId("preview");
        StackPane frame = new StackPane(preview);
        frame.getStyleClass().add("preview-frame");
        frame.setMinSize(PREVIEW_WIDTH + 16, PREVIEW_HEIGHT + 16);
        VBox form = new VBox(
                10,
                Controls.row("Size", size),
                Controls.row("Width", width),
                Controls.row("Height", height),
                Controls.row("Behind", background),
                caption,
                problem);
        form.setMinWidth(270);
        form.setPrefWidth(270);
        frame.setPrefSize(frame.getMinWidth(), frame.getMinHeight());
        dialog = Dialogs.create(owner, "Export image", new HBox(16, frame, form), ButtonType.CANCEL, EXPORT);
        task = Dialogs.task(dialog);
    }

    public void show(Consumer<PictureSettings> export) {
        for (ObservableValue<?> input : List.<ObservableValue<?>>of(
                width.textProperty(), height.textProperty(), background.valueProperty(), caption.selectedProperty())) {
            input.addListener((property, before, after) -> update());
        }
        update();
        dialog.resultProperty().addListener((property, before, chosen) -> {
            if (EXPORT.equals(chosen)) {
                PictureSettings settings = settings();
                Platform.runLater(() -> export.accept(settings));
            }
        });
        dialog.show();
    }

    private PictureSettings settings() {
        return new PictureSettings(
                Dialogs.wholeNumber(width), Dialogs.wholeNumber(height), background.getValue(), caption.isSelected());
    }

    private void update() {
        try {
            PictureSettings full = settings();
            double shrink = Math.min((double) PREVIEW_WIDTH / full.width(), (double) PREVIEW_HEIGHT / full.height());
            PictureSettings small = new PictureSettings(
                    side(full.width() * shrink), side(full.height() * shrink), full.background(), full.caption());
            complain("");
            task.submit(ticket -> {
                try {
                    Image image = Dialogs.toImage(Dialogs.draw(source, small, ticket));
                    ticket.deliver(() -> preview.setImage(image));
                } catch (BadInputException e) {
                    ticket.deliver(() -> complain(e.getMessage()));
                }
            });
        } catch (BadInputException e) {
            complain(e.getMessage());
        }
    }

    private void complain(String text) {
        problem.setText(text);
        dialog.getDialogPane().lookupButton(EXPORT).setDisable(!text.isEmpty());
    }

    private static int side(double pixels) {
        return Math.max(PictureSettings.MIN_SIDE, (int) pixels);
    }
}
