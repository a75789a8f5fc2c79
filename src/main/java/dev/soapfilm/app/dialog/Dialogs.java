package dev.soapfilm.app.dialog;

import dev.soapfilm.app.model.AnalysisSource;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.figure.picture.Pictures;
import dev.soapfilm.figure.raster.Images;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.text.NumberText;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Window;

/** What the dialogs share. */
public final class Dialogs {
    private Dialogs() {}

    /** A dialog that takes its owner's style; Escape closes it. */
    static Dialog<ButtonType> create(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.getDialogPane().getStylesheets().setAll(owner.getScene().getStylesheets());
        content.getStyleClass().add("dialog-body");
        dialog.getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
        dialog.getDialogPane().setContent(withinScreen(content, owner));
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        return dialog;
    }

    /** On a small screen the content scrolls, so that the buttons under it stay in reach. */
    private static Node withinScreen(Node content, Window owner) {
        Rectangle2D screen =
                Screen.getScreensForRectangle(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight()).stream()
                        .findFirst()
                        .orElse(Screen.getPrimary())
                        .getVisualBounds();
        ScrollPane scroller = new ScrollPane(content) {
            @Override
            protected double computePrefWidth(double height) {
                return Math.min(screen.getWidth() - 30, super.computePrefWidth(height) + 14);
            }

            @Override
            protected double computePrefHeight(double width) {
                return Math.min(screen.getHeight() - 120, content.prefHeight(content.prefWidth(-1)) + 2);
            }
        };
        return new StackPane(scroller);
    }

    public static Dialog<ButtonType> message(Window owner, String title, String text, Node... details) {
        Label message = Controls.paragraph(text);
        message.setId("message");
        VBox content = new VBox(10, Controls.label(title, "headline"), message);
        content.getChildren().addAll(details);
        content.setPrefWidth(details.length == 0 ? 460 : 720);
        Dialog<ButtonType> dialog = create(owner, title, content, ButtonType.CLOSE);
        dialog.show();
        return dialog;
    }

    /** Solves if need be, and draws the picture that an export would hold. */
    public static BufferedImage draw(AnalysisSource source, PictureSettings settings, SolveListener listener) {
        return Images.of(
                Pictures.of(source.get(listener), source.scene(), settings, listener::throwIfCancelled),
                listener::throwIfCancelled);
    }

    /** A figure without its lettering, at twice these sides so that it is sharp on any screen. */
    public static Image thumbnail(
            Figure figure, Camera camera, int width, int height, Background background, SolveListener listener) {
        Camera close = camera.aimedAt(camera.target(), 0.92 * camera.radius());
        Layout bare = Layout.bare(figure, close, 2 * width, 2 * height);
        // Wires are sized in points, and would hide the film of a very small picture.
        Layout layout = new Layout(
                figure,
                bare.width(),
                bare.height(),
                Math.min(1, Math.pow(height / 90.0, 2)),
                bare.wording(),
                bare.cells());
        return toImage(Images.of(
                new Picture(2 * width, 2 * height, background, layout, painter -> {}), listener::throwIfCancelled));
    }

    /** Copies the pixels, so it is best called off the JavaFX thread. */
    public static Image toImage(BufferedImage picture) {
        int[] pixels = Images.pixels(picture).clone();
        if (!picture.getColorModel().hasAlpha()) {
            Arrays.setAll(pixels, k -> pixels[k] | 0xff000000);
        }
        WritableImage image = new WritableImage(picture.getWidth(), picture.getHeight());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        picture.getWidth(),
                        picture.getHeight(),
                        PixelFormat.getIntArgbPreInstance(),
                        pixels,
                        0,
                        picture.getWidth());
        return image;
    }

    /** A thread for a dialog's own work, which ends when the dialog closes. */
    static LatestTask task(Dialog<?> dialog) {
        LatestTask task = new LatestTask("dialog");
        dialog.setOnHidden(event -> task.close());
        return task;
    }

    /** Reads a field that must hold a whole number. */
    static int wholeNumber(TextField field) {
        double value = NumberText.parse(field.getText());
        if (value != (int) value) {
            throw new BadInputException(field.getAccessibleText() + " must be a whole number, but it is "
                    + field.getText().strip() + ".");
        }
        return (int) value;
    }
}
