package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.Length;
import dev.soapfilm.text.LengthUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A field for one number, with a decimal point or comma. It changes nothing unless its text was edited. */
final class NumberField extends TextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private String settled = "";

    /** A length of the boundary. One typed with a unit is converted to the scene's, or gives the scene its unit. */
    static NumberField ofLength(
            Workbench bench, String name, String tip, BiFunction<Boundary, Double, Boundary> set, Framing framing) {
        return new NumberField(bench, name, tip, text -> {
            Length length = Length.parse(text);
            bench.model.change(
                    scene -> {
                        LengthUnit unit = scene.boundary().unit() != null
                                ? scene.boundary().unit()
                                : length.unit();
                        return scene.moved(set.apply(scene.boundary().withUnit(unit), length.in(unit)));
                    },
                    framing);
        });
    }

    NumberField(Workbench bench, String name, String tip, Consumer<String> onEnter) {
        Controls.named(this, name, tip);
        getStyleClass().add("number");
        setOnAction(event -> commit(bench, onEnter));
        focusedProperty().addListener((property, was, focused) -> {
            if (!focused && !commit(bench, onEnter)) {
                settle();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                settle();
            }
        });
    }

    /** Leaves what is being typed alone, unless the value is a new one. */
    void show(double value) {
        String text = Digits.brief(value, 10);
        if (!text.equals(settled)) {
            settled = text;
            settle();
        }
    }

    private boolean commit(Workbench bench, Consumer<String> onEnter) {
        boolean accepted = getText().equals(settled) || bench.attempt(() -> onEnter.accept(getText()));
        if (accepted) {
            settle();
        }
        pseudoClassStateChanged(DANGER, !accepted);
        return accepted;
    }

    private void settle() {
        pseudoClassStateChanged(DANGER, false);
        if (!getText().equals(settled)) {
            setText(settled);
        }
    }
}
