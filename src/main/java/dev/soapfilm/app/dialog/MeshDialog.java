package dev.soapfilm.app.dialog;

import dev.soapfilm.analysis.Readings;
import dev.soapfilm.app.model.AnalysisSource;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.mesh.MeshFormat;
import dev.soapfilm.io.mesh.MeshSettings;
import dev.soapfilm.io.mesh.MeshSubject;
import dev.soapfilm.mesh.solid.Dimensions;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.NumberText;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Chooses what an exported mesh holds, beside a preview. */
public final class MeshDialog {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

    /** A wand that fits a bucket and is stiff enough to dip, in millimetres. */
    private static final String WAND_SIZE = "80";

    private static final String WAND_RODS = "3";

    private final MeshSubject subject;
    private final ChoiceBox<MeshFormat> format =
            Controls.choice("Format", "", List.of(MeshFormat.values()), MeshFormat::label);
    private final ChoiceBox<Surface> surface;
    private final TextField resolution = field("Resolution", "", "Cells along each wire, 2 to 512.");
    private final TextField fit = field(
            "Fit to", "its own size", "The model's longest side. Thickness and rods are then in millimetres too.");
    private final TextField thickness = field("Thickness", "none: a sheet", "Makes a closed solid for printing.");
    private final TextField rods = field("Rods", "none", "The diameter of the wires in a solid.");
    private final Label size = Controls.named(Controls.label(""), "Size", "");
    private final Label problem = Controls.named(Controls.paragraph("", "danger"), "Problem", "");
    private final MeshPreview preview;
    private final Dialog<ButtonType> dialog;
    private final LatestTask task;

    private enum Surface {
        FILM("The film", Dimensions.Body.SURFACE),
        COMPARISON("The surface that it is compared with", Dimensions.Body.SURFACE),
        NONE("The wire alone", Dimensions.Body.WIRE),
        HANDLE("The wire with a handle, to dip", Dimensions.Body.WIRE_AND_HANDLE);

        private final String label;
        private final Dimensions.Body body;

        Surface(String label, Dimensions.Body body) {
            this.label = label;
            this.body = body;
        }
    }

    private MeshDialog(Window owner, Workbench bench, AnalysisSource source, MeshSubject subject) {
        this.subject = subject;
        boolean unbent = subject.scene().display().bend() == 0;
        boolean compared = bench.solver.outcome().analysis().comparison().isPresent();
        surface = Controls.choice(
                "Surface",
                "",
                Stream.of(Surface.values())
                        .filter(kind -> kind == Surface.FILM
                                || (unbent && (kind == Surface.COMPARISON ? compared : subject.hasWires())))
                        .toList(),
                kind -> kind.label);
        resolution.setText(String.valueOf(subject.usualResolution()));
        preview = new MeshPreview(source, subject.tiling(), bench.shownTheme());
        dialog = Dialogs.create(owner, "Export mesh", new HBox(16, preview, form()), ButtonType.CANCEL, EXPORT);
        task = Dialogs.task(dialog);
    }

    public static void show(
            Window owner,
            Workbench bench,
            AnalysisSource source,
            MeshSubject subject,
            BiConsumer<MeshFormat, MeshSettings> export) {
        new MeshDialog(owner, bench, source, subject).open(export);
    }

    private void open(BiConsumer<MeshFormat, MeshSettings> export) {
        Stream.of(resolution, fit, thickness, rods)
                .forEach(field -> field.textProperty().subscribe(this::update));
        format.valueProperty().subscribe(this::update);
        surface.valueProperty().subscribe(() -> {
            Stream.of(resolution, thickness).forEach(field -> Controls.setShown(field.getParent(), !isWireAlone()));
            if (isWireAlone() && rods.getText().isBlank()) {
                fit.setText(fit.getText().isBlank() ? WAND_SIZE : fit.getText());
                rods.setText(WAND_RODS);
            }
            update();
        });
        update();
        dialog.resultProperty().subscribe(chosen -> {
            if (EXPORT.equals(chosen)) {
                Platform.runLater(() -> export.accept(format.getValue(), settings()));
            }
        });
        dialog.show();
    }

    private VBox form() {
        LengthUnit own = subject.scene().boundary().unit();
        ObservableValue<String> unit =
                fit.textProperty().map(text -> !text.isBlank() ? "mm" : own == null ? "units" : own.key());
        int copies = subject.tiling().copies().size();
        VBox form = new VBox(
                8,
                Controls.row("Model", surface),
                Controls.row("Format", format),
                measure("Resolution", resolution, new SimpleStringProperty("cells")),
                measure("Fit to", fit, new SimpleStringProperty("mm")),
                measure("Thickness", thickness, unit),
                measure("Rods", rods, unit),
                Controls.row("Size", size),
                Controls.paragraph(
                        "The mesh is the true surface, without exaggeration or morph"
                                + (copies > 1 ? ", in " + copies + " welded copies." : "."),
                        "caption"),
                problem);
        Controls.setShown(surface.getParent(), surface.getItems().size() > 1);
        Controls.setShown(rods.getParent(), subject.hasWires());
        Controls.setShown(size.getParent(), subject.scene().display().bend() == 0);
        form.getStyleClass().add("mesh-form");
        return form;
    }

    private static Node measure(String caption, TextField field, ObservableValue<String> unit) {
        Label symbol = Controls.named(Controls.label("", "caption", "unit"), caption + " unit", "");
        symbol.textProperty().bind(unit);
        return Controls.row(caption, field, symbol);
    }

    private void update() {
        try {
            MeshSettings settings = settings();
            subject.check(format.getValue(), settings);
            size.setText((settings.thickness() > 0 ? "about " : "") + subject.describeSize(settings));
            complain("");
            // The preview is coarser than the export, so what stops it need not stop that.
            preview.show(settings, task, problem::setText);
        } catch (BadInputException e) {
            task.cancel();
            preview.show(null);
            size.setText(Readings.NONE);
            complain(e.getMessage());
        }
    }

    private void complain(String text) {
        problem.setText(text);
        dialog.getDialogPane().lookupButton(EXPORT).setDisable(!text.isEmpty());
    }

    private boolean isWireAlone() {
        return surface.getValue().body != Dimensions.Body.SURFACE;
    }

    private MeshSettings settings() {
        return subject.settings(
                surface.getValue() == Surface.COMPARISON,
                isWireAlone() ? subject.usualResolution() : Dialogs.wholeNumber(resolution),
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
