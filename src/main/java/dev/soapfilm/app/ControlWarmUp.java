package dev.soapfilm.app;

import dev.soapfilm.app.panel.Controls;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/**
 * Styles and lays out one of each kind of control on a scene that is never shown, which any thread may do. The real ones
 * then find their classes and style sheets loaded, and hold the JavaFX thread for a fraction of the time.
 */
final class ControlWarmUp {
    private ControlWarmUp() {}

    static void run(List<String> stylesheets, String style) {
        List<String> choices = List.of("One", "Two");
        GridPane grid = new GridPane();
        grid.addRow(0, new TextField("1.5"), new Label("Label"));
        VBox controls = new VBox(
                new Button("Button"),
                new ToggleButton("Toggle"),
                new CheckBox("Check"),
                new Slider(),
                new ProgressBar(0),
                grid,
                new FlowPane(Controls.paragraph("Some words", "caption"), Controls.label("1", "headline")),
                new ChoiceBox<>(FXCollections.observableArrayList(choices)));
        Scene scene = new Scene(new BorderPane(new ScrollPane(new TitledPane("Title", controls))), 300, 300);
        scene.getStylesheets().setAll(stylesheets);
        scene.getRoot().setStyle(style);
        scene.getRoot().applyCss();
        scene.getRoot().layout();
    }
}
