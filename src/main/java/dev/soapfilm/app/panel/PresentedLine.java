package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Caption;
import dev.soapfilm.analysis.Quantity;
import dev.soapfilm.analysis.Readings;
import dev.soapfilm.app.model.Workbench;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** What an audience needs of the hidden columns: the areas and the messages, on one line under the picture. */
public final class PresentedLine extends HBox {
    public PresentedLine(Workbench bench, Messages messages) {
        Label areas = Controls.readOut(Controls.label("", "strong"), "Presented areas");
        areas.setMinWidth(USE_PREF_SIZE);
        Label message = Controls.readOut(Controls.paragraph(""), "Presented message");
        message.textProperty().bind(messages.textProperty().map(lines -> lines.replace("\n", Caption.SEPARATOR)));
        getStyleClass().add("presented-line");
        getChildren().addAll(areas, message);
        bench.presenting.subscribe(presenting -> Controls.setShown(this, presenting));
        bench.watchResults(() -> {
            Readings readings = bench.readings().brief();
            String other = Caption.SEPARATOR + readings.outcome().analysis().comparisonName() + " ";
            areas.setText(readings.find(Quantity.MINIMAL_AREA)
                    .map(area -> "Area " + area
                            + readings.find(Quantity.BILINEAR_AREA)
                                    .map(other::concat)
                                    .orElse(""))
                    .orElse(""));
        });
    }
}
