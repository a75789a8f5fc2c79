package dev.soapfilm.app.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Rows of a name and a value. A value is never cut short. */
final class Facts extends VBox {
    private final List<Label> values = new ArrayList<>();
    private List<String> names = List.of();

    Facts() {
        super(5);
    }

    /** Keeps the rows if their names are the same, since this follows a drag. */
    void show(List<Map.Entry<String, String>> rows) {
        List<String> needed = rows.stream().map(Map.Entry::getKey).toList();
        if (!needed.equals(names)) {
            names = needed;
            values.clear();
            getChildren().setAll(names.stream().map(this::row).toList());
        }
        for (int k = 0; k < rows.size(); k++) {
            values.get(k).setText(rows.get(k).getValue());
        }
    }

    private Node row(String name) {
        Label value = Controls.readOut(Controls.label(""), name);
        value.setMinWidth(USE_PREF_SIZE);
        values.add(value);
        return Controls.line(Controls.label(name, "caption"), Controls.spacer(), value);
    }
}
