package dev.soapfilm.app.dialog;

import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.mesh.MeshFormat;
import dev.soapfilm.io.mesh.MeshSettings;
import dev.soapfilm.io.mesh.MeshSubject;
import dev.soapfilm.mesh.solid.Dimensions;
import dev.soapfilm.solve.periodic.Tiling;
import dev.soapfilm.text.NumberText;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Chooses what an exported mesh holds. */
public final class MeshDialog {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

    private final MeshSubject subject;
    private final Tiling tiling;
    private final ChoiceBox<MeshFormat> format =
            Controls.choice("Format", "", List.of(MeshFormat.values()), MeshFormat::label);
    private final ChoiceBox<Surface> surface;
    private final TextField resolution = field("Resolution", "", "Cells along each wire, 2 to 512.");
    private final TextField fit = field(
            "Fit to (mm)",
            "none: the corners' size",
            "The model's longest side. Thickness and rods are then in millimetres too.");
    private final TextField thickness = field(
            "Thickness",
            "none: a sheet",
            "Makes a closed solid for printing. In the units of the corners, or in millimetres if fitted.");
    private final TextField rods = field("Rods", "none", "Adds the wires to the solid as rods of this diameter.");
    private final Label size = Controls.named(Controls.label(""), "Size", "");
    private final Label problem = Controls.named(Controls.paragraph("", "danger"), "Problem", "");

    private enum Surface {
        FILM("The film (minimal surface)", Dimensions.Body.SURFACE),
        COMPARISON("The surface that it is compared with", Dimensions.Body.SURFACE),
        NONE("None: the wire alone", Dimensions.Body.WIRE),
        HANDLE("None: the wire with a handle", Dimensions.Body.WIRE_AND_HANDLE);

        private final String label;
        private final Dimensions.Body body;

        Surface(String label, Dimensions.Body body) {
            this.label = label;
            this.body = body;
        }
    }

    private MeshDialog(MeshSubject subject) {
        boolean printable = subject.hasWires() && subject.scene().display().bend() == 0;
        surface = Controls.choice(
                "Surface",
                "",
                Stream.of(Surface.values())
                        .filter(kind -> kind == Surface.FILM
                                || (kind == Surface.COMPARISON ? subject.hasComparison() : printable))
                        .toList(),
                kind -> kind.label);
        this.subject = subject;
        tiling = subject.tiling();
    }

    public static void show(Window owner, MeshSubject subject, BiConsumer<MeshFormat, MeshSettings> export) {
        new MeshDialog(subject).open(owner, export);
    }

    private void open(Window owner, BiConsumer<MeshFormat, MeshSettings> export) {
        Stream.of(resolution, fit, thickness, rods)
                .forEach(field -> field.textProperty().addListener(change -> showSize()));
        format.valueProperty().addListener(change -> showSize());
        surface.valueProperty().addListener(change -> {
            Stream.of(resolution, thickness).forEach(field -> field.setDisable(isWireAlone()));
            showSize();
        });
        resolution.setText(String.valueOf(subject.usualResolution()));
        Dialog<ButtonType> dialog = Dialogs.create(owner, "Export mesh", form(), ButtonType.CANCEL, EXPORT);
        dialog.getDialogPane().lookupButton(EXPORT).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                MeshSettings settings = settings();
                subject.check(format.getValue(), settings);
                Platform.runLater(() -> export.accept(format.getValue(), settings));
            } catch (BadInputException e) {
                problem.setText(e.getMessage());
                event.consume();
            }
        });
        dialog.show();
    }

    private VBox form() {
        VBox form = new VBox(
                10,
                Controls.row("Format", format),
                Controls.row("Surface", surface),
                Controls.row("Resolution", resolution),
                Controls.row("Fit to (mm)", fit),
                Controls.row("Thickness", thickness),
                Controls.row("Rods", rods),
                Controls.row("Size", size));
        form.getChildren().forEach(row -> ((Label) ((HBox) row).getChildren().get(0)).setMinWidth(84));
        Controls.setShown(surface.getParent(), surface.getItems().size() > 1);
        Controls.setShown(rods.getParent(), subject.hasWires());
        Controls.setShown(size.getParent(), subject.scene().display().bend() == 0);
        String copies = tiling.copies().size() > 1 ? ", in " + tiling.copies().size() + " welded copies." : ".";
        problem.setMinHeight(52);
        form.getChildren()
                .addAll(
                        Controls.paragraph(
                                "The mesh is the true surface, without exaggeration or morph" + copies, "caption"),
                        problem);
        form.setPrefWidth(380);
        return form;
    }

    /** What is half typed has no size, and is only complained of on Export. */
    private void showSize() {
        problem.setText("");
        try {
            MeshSettings settings = settings();
            size.setText((settings.thickness() > 0 ? "about " : "") + subject.describeSize(settings));
        } catch (BadInputException e) {
            size.setText("–");
        }
    }

    private boolean isWireAlone() {
        return surface.getValue().body != Dimensions.Body.SURFACE;
    }

    private MeshSettings settings() {
        return subject.settings(
                surface.getValue() == Surface.COMPARISON,
                Dialogs.wholeNumber(resolution),
                new Dimensions(
                        isWireAlone() ? 0 : length(thickness), length(rods), length(fit), surface.getValue().body));
    }

    private static double length(TextField field) {
        return field.getText().isBlank() ? 0 : NumberText.parse(field.getText());
    }

    private static TextField field(String name, String whenEmpty, String tip) {
        TextField field = Controls.named(new TextField(), name, tip);
        field.setPromptText(whenEmpty);
        return field;
    }
}
