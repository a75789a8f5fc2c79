package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.part.Handle;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** The coordinates of every corner, with a row for each. */
final class CornerTable extends GridPane {
    private final Workbench bench;
    private final List<NumberField> fields = new ArrayList<>();
    private List<String> names = List.of();

    CornerTable(Workbench bench) {
        super(4, 4);
        this.bench = bench;
        getColumnConstraints().add(new ColumnConstraints(18));
        IntStream.range(0, 3).forEach(axis -> getColumnConstraints()
                .add(new ColumnConstraints(30, 50, Double.MAX_VALUE, Priority.ALWAYS, HPos.CENTER, true)));
        bench.watchCalmly(FilmScene::boundary, this::show);
    }

    private void show(Boundary boundary) {
        List<Wireframe.Corner> corners = boundary.wireframe().corners();
        List<String> needed = corners.stream().map(Wireframe.Corner::name).toList();
        if (!needed.equals(names)) {
            names = needed;
            build();
        }
        for (int k = 0; k < fields.size(); k++) {
            fields.get(k).show(corners.get(k / 3).position().coordinate(k % 3));
        }
        Controls.setShown(this, !corners.isEmpty());
    }

    private void build() {
        getChildren().clear();
        fields.clear();
        IntStream.range(0, 3)
                .forEach(axis -> add(Controls.label("xyz".substring(axis, axis + 1), "caption"), axis + 1, 0));
        for (int corner = 0; corner < names.size(); corner++) {
            add(Controls.label(names.get(corner), "strong"), 0, corner + 1);
            for (int axis = 0; axis < 3; axis++) {
                fields.add(field(corner, axis));
                add(fields.get(fields.size() - 1), axis + 1, corner + 1);
            }
        }
    }

    private NumberField field(int corner, int axis) {
        String name = "Corner " + names.get(corner).replace("′", " prime") + " " + "xyz".charAt(axis);
        return NumberField.ofLength(
                bench,
                name,
                "",
                (boundary, value) -> {
                    Handle handle = boundary.handles().get(corner);
                    return boundary.withHandleAt(handle, handle.position().with(axis, value));
                },
                Framing.KEEP_IN_VIEW);
    }
}
