package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.NumberText;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** A slider and a field for one number of the scene. A drag of the slider is one edit. */
final class SliderRow {
    private final Workbench bench;
    private final Range range;
    private final Slider slider;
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

        double value(double position) {
            return logarithmic
                    ? Digits.rounded(Math.pow(10, position), 3)
                    : whole ? Math.rint(position) : Math.rint(100 * position) / 100 + 0.0;
        }
    }

    private SliderRow(Workbench bench, Range range) {
        this.bench = bench;
        this.range = range;
        slider = new Slider(range.position(range.low()), range.position(range.high()), range.position(range.low()));
        slider.setBlockIncrement(range.whole() ? 1 : (slider.getMax() - slider.getMin()) / 40);
        slider.setPrefWidth(60);
        slider.getStyleClass().add("small");
    }

    static HBox of(
            Workbench bench,
            String name,
            String tip,
            Range range,
            ToDoubleFunction<FilmScene> value,
            BiFunction<FilmScene, Double, FilmScene> set) {
        return new SliderRow(bench, range)
                .build(name, tip, value, number -> bench.model.change(scene -> set.apply(scene, number)), null);
    }

    /** The same for a number that changes the size of what is shown. */
    static HBox of(
            Workbench bench,
            String name,
            String tip,
            Range range,
            ToDoubleFunction<FilmScene> value,
            BiFunction<FilmScene, Double, FilmScene> set,
            Framing framing) {
        return new SliderRow(bench, range)
                .build(
                        name,
                        tip,
                        value,
                        number -> bench.model.change(scene -> set.apply(scene, number), framing),
                        null);
    }

    /** The same for a length of the boundary, which may be typed with a unit. */
    static HBox ofLength(
            Workbench bench,
            String name,
            String tip,
            Range range,
            ToDoubleFunction<Boundary> value,
            BiFunction<Boundary, Double, Boundary> set,
            Framing framing) {
        return new SliderRow(bench, range)
                .build(
                        name,
                        tip,
                        scene -> value.applyAsDouble(scene.boundary()),
                        number ->
                                bench.model.change(scene -> scene.moved(set.apply(scene.boundary(), number)), framing),
                        NumberField.ofLength(bench, symbol(name) + " value", tip, set, framing));
    }

    /** A name such as "Length r" ends in the symbol by which it is known elsewhere. */
    private static String symbol(String name) {
        return name.replaceFirst(".* (.)$", "$1");
    }

    private HBox build(
            String name,
            String tip,
            ToDoubleFunction<FilmScene> value,
            DoubleConsumer set,
            @Nullable NumberField ownField) {
        DoubleConsumer apply = number -> {
            if (range.whole() && number != Math.rint(number)) {
                throw new BadInputException(name + " must be a whole number, but it is " + number + ".");
            }
            set.accept(number);
        };
        String symbol = symbol(name);
        NumberField field = ownField != null
                ? ownField
                : new NumberField(bench, symbol + " value", tip, text -> apply.accept(NumberText.parse(text)));
        field.getStyleClass().add("beside-slider");
        Controls.named(slider, symbol, tip).setAccessibleText(name);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> bench.model.beginGesture());
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> bench.model.endGesture());
        slider.valueProperty().addListener((property, before, position) -> {
            if (!following) {
                bench.attempt(() -> apply.accept(range.value(position.doubleValue())));
            }
        });
        bench.model.watch(value::applyAsDouble, number -> {
            field.show(number);
            following = true;
            slider.setValue(range.position(number));
            following = false;
        });
        HBox row = Controls.row(name, slider, field);
        Controls.named((Label) row.getChildren().get(0), name + " label", tip)
                .setStyle("-fx-min-width: " + (name.length() == 1 ? 1.2 : name.equals(symbol) ? 5.4 : 4.4) + "em;");
        return row;
    }
}
