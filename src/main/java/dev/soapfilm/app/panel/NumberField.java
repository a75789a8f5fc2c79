package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.NumberText;
import java.util.function.DoubleConsumer;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A field for one number, with a decimal point or comma. It changes nothing unless its text was edited. */
final class NumberField extends TextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private String settled = "";

    NumberField(Workbench bench, String name, String tip, DoubleConsumer onEnter) {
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

    void show(double value) {
        settled = Digits.brief(value, 10);
        settle();
    }

    private boolean commit(Workbench bench, DoubleConsumer onEnter) {
        boolean accepted =
                getText().equals(settled) || bench.attempt(() -> onEnter.accept(NumberText.parse(getText())));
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
