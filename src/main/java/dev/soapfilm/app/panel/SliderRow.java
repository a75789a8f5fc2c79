package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.NumberText;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A caption, a slider and a field for one number. A drag of the slider is one edit. */
final class SliderRow extends HBox {
    private final Slider slider = new Slider();
    private final NumberField field;
    private Range range;
    private boolean following;

    /** The slider's reach and steps; the field may go beyond it. */
    record Range(double low, double high, boolean logarithmic, boolean whole) {
        static Range linear(double low, double high) {
            return new Range(low, high, false, false);
        }

        static Range logarithmic(double low, double high) {
            return new Range(low, high, true, false);
        }

        static Range whole(int low, int high) {
            return new Range(low, high, false, true);
        }

        double position(double value) {
            return logarithmic ? Math.log10(value) : value;
        }

        /** Keeps no more digits than a pixel of the slider is worth. */
        double value(double position) {
            if (logarithmic) {
                return Digits.rounded(Math.pow(10, position), 3);
            }
            double step = whole ? 1 : Math.pow(10, Math.floor(Math.log10((high - low) / 50)));
            return Math.max(low, Digits.rounded(Math.rint(position / step) * step, 6));
        }
    }

    /** A name such as "Length r" ends in the symbol by which it is known elsewhere. */
    SliderRow(Workbench bench, String name, String tip, Range range, DoubleConsumer slid, Consumer<String> typed) {
        super(6);
        this.range = range;
        String symbol = name.substring(name.lastIndexOf(' ') + 1);
        field = new NumberField(bench, symbol + " value", typed);
        Label caption = Controls.named(Controls.label(name, "slider-caption"), name + " label", tip);
        caption.setLabelFor(slider);
        Controls.named(slider, symbol, tip).setAccessibleText(name);
        slider.getStyleClass().add("small");
        slider.setPrefWidth(60);
        setRange(range);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> bench.model.beginGesture());
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> bench.model.endGesture());
        slider.valueProperty().addListener((property, before, position) -> {
            if (!following) {
                // A step by key is a short drag, through which the film is followed too.
                boolean byKey = !bench.model.inGestureProperty().get();
                bench.model.beginGesture();
                bench.attempt(() -> slid.accept(this.range.value(position.doubleValue())));
                if (byKey) {
                    bench.model.endGesture();
                }
            }
        });
        setHgrow(slider, Priority.ALWAYS);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(caption, slider, field);
    }

    /** For a number that every scene has. */
    static SliderRow of(
            Workbench bench,
            String name,
            String tip,
            Range range,
            ToDoubleFunction<FilmScene> value,
            BiFunction<FilmScene, Double, FilmScene> set) {
        return of(bench, name, tip, range, value, number -> bench.model.change(scene -> set.apply(scene, number)));
    }

    /** A row for a number that changes the size of what is shown. */
    static SliderRow of(
            Workbench bench,
            String name,
            String tip,
            Range range,
            ToDoubleFunction<FilmScene> value,
            BiFunction<FilmScene, Double, FilmScene> set,
            Framing framing) {
        return of(
                bench,
                name,
                tip,
                range,
                value,
                number -> bench.model.change(scene -> set.apply(scene, number), framing));
    }

    private static SliderRow of(
            Workbench bench,
            String name,
            String tip,
            Range range,
            ToDoubleFunction<FilmScene> value,
            DoubleConsumer set) {
        SliderRow row = new SliderRow(bench, name, tip, range, set, text -> {
            double number = NumberText.parse(text);
            if (range.whole() && number != Math.rint(number)) {
                throw new BadInputException(name + " must be a whole number, but it is " + number + ".");
            }
            set.accept(number);
        });
        bench.model.watch(value::applyAsDouble, row::show);
        return row;
    }

    boolean reaches(double value) {
        return value >= range.low() && value <= range.high();
    }

    void setRange(Range changed) {
        range = changed;
        following = true;
        slider.setMin(range.position(range.low()));
        slider.setMax(range.position(range.high()));
        slider.setBlockIncrement(range.whole() ? 1 : (slider.getMax() - slider.getMin()) / 38);
        following = false;
    }

    void show(double value) {
        field.show(value, 3);
        following = true;
        slider.setValue(range.position(value));
        following = false;
    }
}
