package dev.soapfilm.app.dialog;

import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.mesh.MeshFormat;
import dev.soapfilm.io.mesh.MeshSettings;
import dev.soapfilm.periodic.Tiling;
import dev.soapfilm.text.NumberText;
import java.util.List;
import java.util.function.BiConsumer;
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

    private MeshDialog() {}

    public static void show(Window owner, Tiling tiling, int depth, BiConsumer<MeshFormat, MeshSettings> export) {
        ChoiceBox<MeshFormat> format = Controls.choice("Format", "", List.of(MeshFormat.values()), MeshFormat::label);
        ChoiceBox<Boolean> surface = Controls.choice(
                "Surface", "", List.of(false, true), bilinear -> bilinear ? "Bilinear patch" : "Minimal surface");
        TextField resolution = Controls.named(
                new TextField(String.valueOf(MeshSettings.usualResolution(depth))),
                "Resolution",
                "Cells along each wire, 2 to 512.");
        TextField thickness = Controls.named(
                new TextField(),
                "Thickness",
                "In the units of the corners. A thickness makes a closed solid for printing.");
        thickness.setPromptText("none: a sheet");
        Label problem = Controls.named(Controls.paragraph("", "danger"), "Problem", "");
        problem.setMinHeight(52);
        VBox form = new VBox(
                10,
                Controls.row("Format", format),
                Controls.row("Surface", surface),
                Controls.row("Resolution", resolution),
                Controls.row("Thickness", thickness));
        form.getChildren().forEach(row -> ((Label) ((HBox) row).getChildren().get(0)).setMinWidth(76));
        String copies = tiling.copies().size() > 1 ? ", in " + tiling.copies().size() + " welded copies." : ".";
        form.getChildren()
                .addAll(
                        Controls.paragraph(
                                "The mesh is the true surface, without exaggeration or morph" + copies, "caption"),
                        problem);
        form.setPrefWidth(380);
        Dialog<ButtonType> dialog = Dialogs.create(owner, "Export mesh", form, ButtonType.CANCEL, EXPORT);
        dialog.getDialogPane().lookupButton(EXPORT).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                double thick = thickness.getText().isBlank() ? 0 : NumberText.parse(thickness.getText());
                MeshSettings settings = new MeshSettings(surface.getValue(), Dialogs.wholeNumber(resolution), thick);
                settings.check(format.getValue(), tiling);
                Platform.runLater(() -> export.accept(format.getValue(), settings));
            } catch (BadInputException e) {
                problem.setText(e.getMessage());
                event.consume();
            }
        });
        dialog.show();
    }
}
