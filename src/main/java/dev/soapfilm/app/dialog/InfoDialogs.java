package dev.soapfilm.app.dialog;

import dev.soapfilm.Version;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.figure.picture.Pictures;
import dev.soapfilm.figure.picture.SchwarzFigure;
import dev.soapfilm.figure.raster.Images;
import dev.soapfilm.io.OutOfMemory;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.scene.Preset;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The dialogs that only show something. */
public final class InfoDialogs {
    private static final String SHORTCUTS =
            """
            1 to 7|Choose Move, Add, Join, Arc, Pop, Blow or Probe
            8|Dip again
            Drag a corner|Move it in the plane that faces you
            Shift + drag a corner|Move it along the nearest axis
            Drag elsewhere|Orbit
            Right drag, Shift + drag|Pan
            Wheel, + and −|Zoom
            P|Pin the probe, or let it go
            Double click the surface|Orbit round that point
            A to F|Pick a corner, or let it go
            Full stop, comma|Pick the next or the previous corner, edge, loop or sheet
            Enter|Work the tool on what is picked; hold it to blow
            I|Add a corner in the middle of the picked edge
            Delete|Delete what is picked, or straighten an arc
            S|Smooth the loop, or give it back its corners
            T, G; with Shift the other way|Turn the loop; make it grow
            X, Y, Z|Hold corners to that axis, or free them
            Arrow keys|Move what is picked, or else orbit
            Shift + arrow keys|Move it finely, or else pan
            Space|Play or pause the steps
            F6|Go to the 3D view, where those keys work
            Ctrl+1 to Ctrl+8|Choose a view
            Ctrl+F|Fit
            Ctrl+L|The next look: matte, glass or soap
            Ctrl+Z, Ctrl+Shift+Z|Undo, redo
            Ctrl+V|Paste corners
            F5|Presentation mode
            Page Down, Page Up|Next or previous lesson page, or view
            Escape|Cancel a solve, or leave presentation mode
            F10|The menus, which show their own shortcuts""";

    private InfoDialogs() {}

    public static void shortcuts(Window owner) {
        GridPane grid = new GridPane(24, 5);
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        (mac ? SHORTCUTS.replace("Ctrl", "Cmd") : SHORTCUTS)
                .lines()
                .map(line -> line.split("\\|", -1))
                .forEach(cells ->
                        grid.addRow(grid.getRowCount(), Controls.label(cells[0], "strong"), Controls.label(cells[1])));
        Dialogs.create(owner, "Mouse and keyboard", grid, ButtonType.CLOSE).show();
    }

    public static void about(Window owner, boolean gpu) {
        Dialogs.message(
                owner,
                "Soapfilm " + Version.number(),
                "The soap film that spans a wire, after Sadataka Furui and Bilal Masud, arXiv math-ph/0608043.\n\nDrawing with "
                        + (gpu ? "JavaFX 3D" : "the software renderer")
                        + ". Free under the MIT License; each library has its own.",
                longText("Licences", licences()));
    }

    private static String licences() {
        try (InputStream gathered = InfoDialogs.class.getResourceAsStream("/META-INF/LICENSES.txt")) {
            return gathered == null
                    ? "This copy was built without Maven, which gathers the licences."
                    : TextInput.read(gathered.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The trace is in the dialog, since the window may have no console. */
    public static Dialog<ButtonType> failure(Window owner, Throwable error, boolean withTrace) {
        String title = "Something went wrong", safe = "Your scene is unchanged and can be saved. ";
        if (OutOfMemory.caused(error)) {
            return Dialogs.message(owner, "Out of memory", safe + OutOfMemory.ADVICE);
        } else if (!withTrace) {
            return Dialogs.message(
                    owner,
                    title,
                    safe + "To report this, start Soapfilm with --debug and do the same again.\n\n" + error);
        }
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        return Dialogs.message(
                owner,
                title,
                safe + "If you report this, please quote:\n\n" + error,
                longText("Stack trace", trace.toString()));
    }

    /** Text that can be scrolled and copied. */
    private static TextArea longText(String name, String text) {
        TextArea area = new TextArea(text);
        Controls.named(area, name, "");
        area.setEditable(false);
        area.setPrefSize(700, 300);
        return area;
    }

    public static void schwarz(Window owner, Workbench bench) {
        ImageView picture = new ImageView();
        picture.setFitWidth(850);
        picture.setFitHeight(440);
        Label summary = Controls.named(Controls.label("Integrating…\n\n "), "Schwarz summary", "");
        ButtonType load = new ButtonType("Load this boundary", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                Dialogs.create(owner, "Schwarz's surface", new VBox(10, picture, summary), ButtonType.CLOSE, load);
        dialog.getDialogPane()
                .lookupButton(load)
                .addEventFilter(ActionEvent.ACTION, event -> bench.model.loadInBackground(Preset.SCHWARZ::scene));
        double ratio = owner.getRenderScaleX();
        Background background = Background.of(bench.shownTheme());
        Dialogs.task(dialog).submit(ticket -> {
            Image image = Dialogs.toImage(Images.of(
                    Pictures.schwarz(new PictureSettings((int) (850 * ratio), (int) (440 * ratio), background, false)),
                    ticket::throwIfCancelled));
            String text = SchwarzFigure.summary().strip();
            ticket.deliver(() -> {
                picture.setImage(image);
                summary.setText(text);
                summary.setAccessibleText(text);
            });
        });
        dialog.show();
    }
}
