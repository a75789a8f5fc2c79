package dev.soapfilm.app.dialog;

import dev.soapfilm.app.model.AnalysisSource;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.figure.picture.PictureSize;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.NumberText;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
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
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The size, background and lettering of an exported picture, beside a preview from the same renderer. */
final class PictureForm {
    private static final int PREVIEW_WIDTH = 560;
    private static final int PREVIEW_HEIGHT = 350;
    private static final String SIDE_TIP = "In pixels, up to 8192, or on paper, as 89 mm.";
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

    private final TextField width = Controls.named(new TextField(), "Width", SIDE_TIP);
    private final TextField height = Controls.named(new TextField(), "Height", SIDE_TIP);
    private final ChoiceBox<Background> background =
            Controls.choice("Background", "", List.of(Background.values()), Background::key);
    private final TextField fontSize = Controls.named(
            new TextField(), "Font size", "Of all text, in points on paper. Leave it empty for the usual sizes.");
    private final CheckBox titled = Controls.named(new CheckBox("Show"), "Show the title", "");
    private final TextField title = Controls.named(new TextField(), "Title", "Leave it empty for the figure's own.");
    private final CheckBox letters = Controls.named(new CheckBox("Letters at the corners"), "Letters", "");
    private final CheckBox caption = Controls.named(new CheckBox("Caption with N and the areas"), "Caption", "");
    private final ImageView preview = new ImageView();
    private final Label problem = Controls.named(Controls.paragraph("", "danger"), "Problem", "");

    private final AnalysisSource source;
    private final Dialog<ButtonType> dialog;
    private final LatestTask task;
    private Runnable export = () -> {};

    /** A size that is often wanted, as it would be typed. */
    record Size(String name, String width, String height) {}

    /** {@code ownRows} go above the rows that all pictures have. */
    PictureForm(Window owner, String heading, AnalysisSource source, List<Size> sizes, Node... ownRows) {
        this.source = source;
        ChoiceBox<Size> size = Controls.choice("Size", "", sizes, Size::name);
        size.valueProperty().subscribe(chosen -> {
            width.setText(chosen.width());
            height.setText(chosen.height());
        });
        background.setValue(Background.of(source.scene().display().theme(Theme.LIGHT)));
        fontSize.setPromptText("usual");
        title.setPromptText("the figure's own");
        title.disableProperty().bind(titled.selectedProperty().not());

        titled.setMinWidth(Region.USE_PREF_SIZE);
        titled.setSelected(true);
        letters.setSelected(true);
        preview.setId("preview");
        StackPane holder = new StackPane(preview);
        holder.getStyleClass().add("preview-frame");
        holder.setMinSize(PREVIEW_WIDTH + 16, PREVIEW_HEIGHT + 16);
        holder.setPrefSize(holder.getMinWidth(), holder.getMinHeight());
        VBox form = new VBox(8, ownRows);
        form.getChildren()
                .addAll(
                        Controls.row("Size", size),
                        Controls.row("Width", width),
                        Controls.row("Height", height),
                        Controls.row("Font size", fontSize),
                        Controls.row("Behind", background),
                        Controls.row("Title", title, titled),
                        letters,
                        caption,
                        problem);
        problem.setMinHeight(52);
        form.setMinWidth(280);
        form.setPrefWidth(280);
        dialog = Dialogs.create(owner, heading, new HBox(16, holder, form), ButtonType.CANCEL, EXPORT);
        task = Dialogs.task(dialog);
    }

    /**
     * Shows the dialog.
     *
     * @param prepare checks the settings, and returns what Export is to do with them
     * @param ownInputs the controls that it reads besides
     */
    void show(Function<PictureSettings, Runnable> prepare, List<ObservableValue<?>> ownInputs) {
        Stream.concat(
                        ownInputs.stream(),
                        Stream.of(
                                width.textProperty(),
                                fontSize.textProperty(),
                                title.textProperty(),
                                titled.selectedProperty(),
                                letters.selectedProperty(),
                                height.textProperty(),
                                background.valueProperty(),
                                caption.selectedProperty()))
                .forEach(input -> input.addListener((property, before, after) -> update(prepare)));
        update(prepare);
        dialog.resultProperty().addListener((property, before, chosen) -> {
            if (EXPORT.equals(chosen)) {
                Platform.runLater(export);
            }
        });
        dialog.show();
    }

    private PictureSettings settings() {
        return new PictureSettings(
                PictureSize.parse(width.getText(), height.getText()),
                background.getValue(),
                caption.isSelected(),
                !titled.isSelected() ? "" : title.getText().isBlank() ? null : title.getText(),
                letters.isSelected(),
                fontSize.getText().isBlank() ? null : NumberText.parse(fontSize.getText()));
    }

    private void update(Function<PictureSettings, Runnable> prepare) {
        try {
            PictureSettings full = settings();
            export = prepare.apply(full);
            double shrink = Math.min((double) PREVIEW_WIDTH / full.width(), (double) PREVIEW_HEIGHT / full.height());
            PictureSettings small = full.scaled(shrink);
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
            task.cancel();
            complain(e.getMessage());
        }
    }

    private void complain(String text) {
        problem.setText(text);
        dialog.getDialogPane().lookupButton(EXPORT).setDisable(!text.isEmpty());
    }
}
