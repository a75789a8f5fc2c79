package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.Handle;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.text.Formula;
import dev.soapfilm.text.Length;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The coordinates of the corners, and of the point that each arc passes through. Only the rows in sight are built. */
final class CornerTable extends HBox {
    private static final int MOST_ROWS = 10;

    private final Workbench bench;
    private final VBox rows = new VBox(4);
    private final ScrollBar bar = Controls.named(new ScrollBar(), "First corner shown", "");
    private final List<NumberField> fields = new ArrayList<>();
    private List<Handle> all = List.of();
    private List<Handle> shown = List.of();

    CornerTable(Workbench bench) {
        super(2);
        this.bench = bench;
        bar.setOrientation(Orientation.VERTICAL);
        bar.setFocusTraversable(true);
        bar.setMinWidth(USE_PREF_SIZE);
        bar.setBlockIncrement(MOST_ROWS);
        bar.valueProperty().subscribe(this::showRows);
        rows.setOnScroll(event -> {
            if (bar.isVisible()) {
                scrollTo(bar.getValue() - 3 * Math.signum(event.getDeltaY()));
                event.consume();
            }
        });
        rows.setMinWidth(0);
        setHgrow(rows, Priority.ALWAYS);
        getChildren().addAll(rows, bar);
        bench.watchCalmly(FilmScene::boundary, this::show);
        bench.selectedHandle.subscribe(index -> bench.edits
                .picked()
                .filter(handle -> all.contains(handle) && !shown.contains(handle))
                .ifPresent(handle -> scrollTo(all.indexOf(handle))));
    }

    private void show(Boundary boundary) {
        all = boundary.handles().stream()
                .filter(handle -> handle.kind() == Handle.Kind.CORNER
                        || (handle.kind() == Handle.Kind.EDGE
                                && boundary.parts().get(handle.part()) instanceof CornerPart part
                                && !part.smooth()
                                && part.arcs().containsKey(handle.index())))
                .toList();
        bar.setMax(Math.max(0, all.size() - MOST_ROWS));
        bar.setVisibleAmount(bar.getMax() * Math.max(0.1, (double) MOST_ROWS / Math.max(1, all.size())));
        scrollTo(bar.getValue());
        showRows();
        Controls.setShown(bar, all.size() > MOST_ROWS);
        Controls.setShown(this, !all.isEmpty());
    }

    private void scrollTo(double first) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), first)));
    }

    private void showRows() {
        List<Handle> needed =
                all.stream().skip(Math.round(bar.getValue())).limit(MOST_ROWS).toList();
        if (!labels(needed).equals(labels(shown))) {
            build(needed);
        }
        shown = needed;
        List<Part> parts = bench.model.scene().boundary().parts();
        for (int k = 0; k < fields.size(); k++) {
            Handle handle = shown.get(k / 3);
            Formula formula = handle.kind() == Handle.Kind.CORNER
                            && handle.part() < parts.size()
                            && parts.get(handle.part()) instanceof CornerPart part
                    ? part.formulas().get(3 * handle.index() + k % 3)
                    : null;
            if (formula == null) {
                // A number never widens its field, so that no row wraps while a corner is dragged.
                fields.get(k).show(handle.position().coordinate(k % 3), 1);
            } else {
                fields.get(k).show(formula.text());
            }
        }
    }

    private static List<String> labels(List<Handle> handles) {
        return handles.stream().map(Handle::label).toList();
    }

    private void build(List<Handle> handles) {
        fields.clear();
        rows.getChildren()
                .setAll(row(
                        "",
                        Stream.of("x", "y", "z")
                                .map(axis -> Controls.label(axis, "caption", "axis-caption"))
                                .toList()));
        for (Handle handle : handles) {
            List<NumberField> three = IntStream.range(0, 3)
                    .mapToObj(axis -> field(handle.label(), axis))
                    .toList();
            fields.addAll(three);
            rows.getChildren().add(row(handle.name(), three));
        }
    }

    /** A long formula pushes its neighbours onto the next line. */
    private static Node row(String name, List<? extends Node> cells) {
        FlowPane line = new FlowPane(3, 3);
        line.getChildren().setAll(cells);
        line.setMinWidth(0);
        setHgrow(line, Priority.ALWAYS);
        return new HBox(Controls.label(name, "strong", "corner-name"), line);
    }

    private NumberField field(String label, int axis) {
        return new NumberField(
                bench,
                label.replace("′", " prime") + " " + "xyz".charAt(axis),
                text -> bench.model.change(
                        scene -> scene.boundary().handles().stream()
                                .filter(handle -> handle.label().equals(label))
                                .findFirst()
                                .map(handle -> entered(scene, handle, axis, text))
                                .orElse(scene),
                        Framing.KEEP_IN_VIEW));
    }

    /** Text that is no length may yet be a formula with parameters. */
    private static FilmScene entered(FilmScene scene, Handle handle, int axis, String text) {
        Length length;
        try {
            length = Length.parse(text);
        } catch (BadInputException noLength) {
            Formula formula = new Formula(text.strip());
            if (handle.kind() != Handle.Kind.CORNER || formula.parameters().isEmpty()) {
                throw noLength;
            }
            return scene.moved(withFormula(scene.boundary(), handle, axis, formula));
        }
        return NumberField.withLength(
                scene,
                length,
                (before, value) -> before.moved(withFormula(before.boundary(), handle, axis, null)
                        .withHandleAt(handle, handle.position().with(axis, value))));
    }

    private static Boundary withFormula(Boundary boundary, Handle handle, int axis, @Nullable Formula formula) {
        return handle.kind() == Handle.Kind.CORNER && boundary.parts().get(handle.part()) instanceof CornerPart part
                ? boundary.withPart(handle.part(), part.withFormula(handle.index(), axis, formula))
                : boundary;
    }
}
