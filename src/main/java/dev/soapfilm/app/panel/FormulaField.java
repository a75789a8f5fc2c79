package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.part.FormulaPart;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.scene.part.Placement;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** The formula of one part of the wire, on as many lines as it needs. Enter applies it, and Escape takes back the typing. */
final class FormulaField extends VBox {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    /** Fewer than fit on a line, since lines break between words. */
    private static final int CHARACTERS_IN_A_LINE = 24;

    private static final int MOST_LINES = 12;

    private final Workbench bench;
    private final int index;
    private final Label caption = Controls.label("", "caption");
    private final TextArea area = new TextArea();
    private String settled = "";

    FormulaField(Workbench bench, int index) {
        super(3);
        this.bench = bench;
        this.index = index;
        Controls.named(
                area,
                index == 0 ? "Formula" : "Formula " + (index + 1),
                "For t from 0 to 2π. Any other name becomes a parameter with a slider. Enter applies it.");
        area.setPromptText("cos(t), sin(t), h*cos(2*t)");
        area.setWrapText(true);
        area.textProperty()
                .subscribe(
                        text -> area.setPrefRowCount(Math.min(MOST_LINES, 1 + text.length() / CHARACTERS_IN_A_LINE)));
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        caption.setLabelFor(area);
        getChildren().addAll(caption, area);
    }

    void show(List<Part> parts) {
        String text = parts.get(index) instanceof FormulaPart curve
                ? curve.formula().text().strip()
                : "";
        String loop = parts.size() > 1 ? "Loop " + (index + 1) + ": " : "";
        caption.setText(
                loop + (text.isEmpty() ? (loop.isEmpty() ? "Or" : "or") + " a curve " : "") + "x(t), y(t), z(t)");
        if (!text.equals(settled)) {
            settled = text;
            settle();
        }
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case ENTER -> area.pseudoClassStateChanged(DANGER, !bench.attempt(this::apply));
            case ESCAPE -> settle();
            // A text area would type a tab, and keeps Ctrl+Tab for moving on.
            case TAB -> {
                if (event.isControlDown()) {
                    return;
                }
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void apply() {
        Boundary boundary = bench.model.scene().boundary();
        // A curve that has been moved stays where it is.
        Placement placement =
                boundary.parts().get(index) instanceof FormulaPart curve ? curve.placement() : Placement.NONE;
        Boundary changed =
                boundary.withPart(index, FormulaPart.parse(area.getText()).placed(placement));
        bench.model.change(scene -> scene.withBoundary(changed), Framing.FACE);
    }

    private void settle() {
        area.pseudoClassStateChanged(DANGER, false);
        area.setText(settled);
    }
}
