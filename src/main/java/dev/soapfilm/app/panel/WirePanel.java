package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.WireEdits;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.FormulaPart;
import dev.soapfilm.scene.part.Handle;
import dev.soapfilm.scene.part.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Turns the boundary into any wire: more or fewer corners, arcs, a spline, a formula, a second loop. */
final class WirePanel extends VBox {
    private static final String NOTHING = "Pick a corner, edge or loop";

    private final Workbench bench;
    private final WireEdits edits;
    private final ChoiceBox<String> picked = Controls.choice(
            "Picked", "Or click it in the picture, or press the full stop there.", List.of(NOTHING), label -> label);
    private final List<NumberField> position = new ArrayList<>();
    private final Button add;
    private final Button delete;
    private final CheckBox smooth =
            Controls.named(new CheckBox("Smooth curve through the corners"), "Smooth", "A closed spline. Key: S.");
    private final TextField formula =
            Controls.named(new TextField(), "Formula", "x(t), y(t), z(t) for t from 0 to 2π. Enter makes it the loop.");
    private final Label formulaCaption = Controls.label("", "caption");
    private final Button secondLoop;
    private String shownFormula = "";
    private boolean following;

    WirePanel(Workbench bench) {
        this.bench = bench;
        edits = bench.edits;
        add = Controls.button(
                "Add a corner",
                "On the picked edge, or after the picked corner. Key: I, or double click an edge's middle.",
                edits::addCorner);
        delete = Controls.button("Delete", "Key: Delete.", edits::delete);
        secondLoop = Controls.button("Second loop", "The film between two loops is a tube.", this::toggleSecondLoop);
        picked.setMaxWidth(Double.MAX_VALUE);
        picked.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!following) {
                bench.selectedHandle.set(index.intValue() - 1);
            }
        });
        IntStream.range(0, 3).forEach(axis -> position.add(coordinate(axis)));
        smooth.setOnAction(event -> {
            edits.toggleSmooth();
            update();
        });
        formula.setPromptText("cos(t), sin(t), 0.5*cos(2*t)");
        formula.setOnAction(event -> formula.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("danger"), !edits.setFormula(formula.getText())));
        getChildren()
                .addAll(
                        picked,
                        Controls.line(position.toArray(Node[]::new)),
                        Controls.line(add, delete),
                        smooth,
                        new VBox(3, formulaCaption, formula),
                        Controls.row(
                                "Turn",
                                Controls.line(
                                        Controls.button(
                                                "Left",
                                                "About the axis chosen under Drag, or the line of sight. Key: T.",
                                                () -> edits.turn(WireEdits.TURN_DEGREES)),
                                        Controls.button(
                                                "Right", "Key: Shift+T.", () -> edits.turn(-WireEdits.TURN_DEGREES)))),
                        Controls.row(
                                "Size",
                                Controls.line(
                                        Controls.button(
                                                "Smaller", "Key: Shift+G.", () -> edits.resize(1 / WireEdits.GROWTH)),
                                        Controls.button("Larger", "Key: G.", () -> edits.resize(WireEdits.GROWTH)))),
                        secondLoop,
                        Controls.paragraph("Drag the middle of an edge to bend it.", "caption"));
        bench.selectedHandle.subscribe(this::update);
        bench.watchCalmly(FilmScene::boundary, boundary -> update());
    }

    private NumberField coordinate(int axis) {
        NumberField field = NumberField.ofLength(
                bench,
                "Picked " + "xyz".charAt(axis),
                "",
                (boundary, value) -> edits.picked()
                        .map(handle ->
                                boundary.withHandleAt(handle, handle.position().with(axis, value)))
                        .orElse(boundary),
                Framing.KEEP_IN_VIEW);
        field.setPrefWidth(40);
        HBox.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    private void toggleSecondLoop() {
        if (bench.model.scene().boundary().parts().size() > 1) {
            edits.removeLoop();
        } else {
            edits.addLoop();
        }
    }

    private void update() {
        Boundary boundary = bench.model.scene().boundary();
        if (boundary.parts().isEmpty()) {
            return;
        }
        Optional<Handle> handle = edits.picked();
        List<String> labels = Stream.concat(
                        Stream.of(NOTHING), boundary.handles().stream().map(Handle::label))
                .toList();
        following = true;
        if (!picked.getItems().equals(labels)) {
            picked.getItems().setAll(labels);
        }
        picked.setValue(handle.map(Handle::label).orElse(NOTHING));
        following = false;
        Controls.setShown(position.get(0).getParent(), handle.isPresent());
        handle.ifPresent(known -> IntStream.range(0, 3)
                .forEach(axis -> position.get(axis).show(known.position().coordinate(axis))));
        Part loop = boundary.parts().get(edits.pickedPart());
        add.setDisable(!(loop instanceof CornerPart));
        smooth.setDisable(add.isDisable());
        smooth.setSelected(loop instanceof CornerPart corners && corners.smooth());
        delete.setDisable(handle.isEmpty());
        delete.setText(handle.filter(known -> known.kind() == Handle.Kind.EDGE).isPresent() ? "Straighten" : "Delete");
        String text = loop instanceof FormulaPart curve ? curve.formula().text() : "";
        if (!text.equals(shownFormula)) {
            shownFormula = text;
            formula.setText(text);
        }
        formulaCaption.setText("Formula" + (boundary.parts().size() > 1 ? " of loop " + (edits.pickedPart() + 1) : "")
                + ": x(t), y(t), z(t)");
        secondLoop.setText(
                boundary.parts().size() > 1 ? "Remove loop " + (edits.pickedPart() + 1) : "Add a second loop");
    }
}
