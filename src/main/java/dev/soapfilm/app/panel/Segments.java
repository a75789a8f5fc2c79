package dev.soapfilm.app.panel;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A row of joined buttons of which at most one is down. It shows what it is told, and reports what the user picks. */
final class Segments<T> extends HBox {
    private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();
    private @Nullable T shown;

    Segments(String name, String tip, List<T> options, Function<T, String> label, Consumer<T> onPick) {
        this(name, tip, options, label, label, onPick);
    }

    /** Each button's id is made of the name and its option's key. */
    Segments(
            String name,
            String tip,
            List<T> options,
            Function<T, String> key,
            Function<T, String> label,
            Consumer<T> onPick) {
        setAlignment(Pos.CENTER_LEFT);
        for (T option : options) {
            ToggleButton button =
                    Controls.named(new ToggleButton(label.apply(option)), name + " " + key.apply(option), tip);
            button.setAccessibleText(name + " " + label.apply(option));

            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setOnAction(event -> {
                onPick.accept(option);
                show(shown);
            });
            setHgrow(button, Priority.ALWAYS);
            buttons.put(option, button);
        }
        offer(option -> true);
    }

    /** Leaves out the options that would do nothing. */
    void offer(Predicate<T> applies) {
        List<ToggleButton> offered =
                buttons.keySet().stream().filter(applies).map(buttons::get).toList();
        if (!offered.equals(getChildren())) {
            for (int k = 0; k < offered.size(); k++) {
                offered.get(k)
                        .getStyleClass()
                        .setAll(
                                "toggle-button",
                                k == 0 ? "left-pill" : k == offered.size() - 1 ? "right-pill" : "center-pill");
            }
            getChildren().setAll(offered);
        }
    }

    void rename(T option, String label) {
        requireNonNull(buttons.get(option)).setText(label);
    }

    void show(@Nullable T option) {
        shown = option;
        buttons.forEach((key, button) -> button.setSelected(key.equals(option)));
    }
}
