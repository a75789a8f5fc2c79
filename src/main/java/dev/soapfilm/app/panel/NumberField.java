package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.Length;
import dev.soapfilm.text.LengthUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;

/** A field for a number or a short formula. It changes nothing unless its text was edited, and grows to hold that text. */
final class NumberField extends TextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    /** The characters that fit without growing, besides a sign. */
    private static final int ROOM = 6;

    private static final double WIDEST_EMS = 15;

    private final Tooltip allDigits = new Tooltip();
    private String settled = "";

    NumberField(Workbench bench, String name, Consumer<String> onEnter) {
        Controls.named(this, name, "");
        getStyleClass().add("number");
        textProperty().subscribe(this::requestLayout);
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

    /** A length that was typed with a unit is converted to the scene's, or gives the scene its unit. */
    static FilmScene withLength(FilmScene scene, Length length, BiFunction<FilmScene, Double, FilmScene> set) {
        LengthUnit unit = scene.boundary().unit() != null ? scene.boundary().unit() : length.unit();
        return set.apply(scene.moved(scene.boundary().withUnit(unit)), length.in(unit));
    }

    /** Rounds the number to fit, but to no fewer than so many digits, and keeps the rest in the tooltip. */
    void show(double value, int leastDigits) {
        int digits = ROOM;
        while (digits > leastDigits && Digits.brief(Math.abs(value), digits).length() > ROOM) {
            digits--;
        }
        show(Digits.brief(value, digits));
        allDigits.setText(Digits.brief(value, 15));
        setTooltip(allDigits.getText().equals(settled) ? null : allDigits);
    }

    /** Leaves what is being typed alone, unless the text is a new one. */
    void show(String text) {
        setTooltip(null);
        if (!text.equals(settled)) {
            settled = text;
            settle();
        }
    }

    @Override
    protected double computeMinWidth(double height) {
        Text text = new Text(getText());
        text.setFont(getFont());
        double needed = text.getLayoutBounds().getWidth() + snappedLeftInset() + snappedRightInset() + 2;
        return Math.min(Math.ceil(needed), WIDEST_EMS * getFont().getSize());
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
