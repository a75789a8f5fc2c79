package dev.soapfilm.app.panel;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Rows of a name and a value. */
final class Facts extends VBox {
    private final Map<String, Label> values = new HashMap<>();

    /** Replaces all rows. */
    void showAll(List<Map.Entry<String, String>> rows) {
        getChildren().clear();
        values.clear();
        rows.forEach(row -> getChildren()
                .add(Controls.line(
                        Controls.label(row.getKey(), "caption"), Controls.spacer(), Controls.label(row.getValue()))));
    }

    /** Hides a row that has no meaning at present. */
    void setShown(String name, boolean shown) {
        Controls.setShown(requireNonNull(values.get(name)).getParent(), shown);
    }

    /** Adds the row the first time that it is named. */
    void set(String name, String value) {
        Label label = values.computeIfAbsent(name, key -> {
            Label caption = Controls.label(name, "caption");
            Label added = Controls.named(Controls.label(""), name, "");
            caption.setMinWidth(Region.USE_PREF_SIZE);
            getChildren().add(Controls.line(caption, Controls.spacer(), added));
            return added;
        });
        label.setText(value);
        label.setAccessibleText(name + " " + value);
    }
}
