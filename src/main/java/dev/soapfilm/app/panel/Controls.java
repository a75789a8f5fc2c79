package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Small controls in the window's style, each with an id, a tooltip and an accessible name. */
public final class Controls {
    private Controls() {}

    /** The id is the name in lower case with hyphens. */
    public static <T extends Control> T named(T control, String name, String tip) {
        control.setId(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"));
        control.setAccessibleText(name);
        if (!tip.isEmpty()) {
            Tooltip tooltip = new Tooltip(tip);
            tooltip.setWrapText(true);
            tooltip.setMaxWidth(320);
            tooltip.setShowDelay(Duration.millis(400));
            tooltip.setShowDuration(Duration.seconds(20));
            control.setTooltip(tooltip);
            control.setAccessibleHelp(tip);
        }
        return control;
    }

    public static Button button(String text, String tip, Runnable action) {
        Button button = named(new Button(text), text.replace("…", ""), tip);
        button.setOnAction(event -> action.run());
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.setMnemonicParsing(false);
        label.getStyleClass().addAll(styles);
        return label;
    }

    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    /** A caption, then controls of which the first takes the spare width. */
    public static HBox row(String caption, Region... controls) {
        Label label = label(caption, "caption");
        label.getStyleClass().add("row-caption");
        label.setLabelFor(controls[0]);
        controls[0].setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(controls[0], Priority.ALWAYS);
        HBox row = line(label);
        row.getChildren().addAll(controls);
        return row;
    }

    public static HBox line(Node... nodes) {
        HBox line = new HBox(6, nodes);
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** Hides a node so that it takes no room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A collapsible section whose content is built when it is first opened, which keeps start-up short. */
    public static TitledPane section(String title, Supplier<Node> content) {
        TitledPane pane = named(new TitledPane(title, null), title + " section", "");
        pane.setExpanded(false);
        pane.setAnimated(false);
        pane.expandedProperty().addListener((property, was, expanded) -> {
            if (pane.getContent() == null) {
                pane.setContent(content.get());
            }
        });
        return pane;
    }

    public static CheckBox check(
            SceneModel model,
            String text,
            String tip,
            Predicate<Display> value,
            BiConsumer<Display.Draft, Boolean> set) {
        CheckBox box = named(new CheckBox(text), text, tip);
        model.watch(scene -> value.test(scene.display()), box::setSelected);
        box.setOnAction(event -> model.changeDisplay(display -> set.accept(display, box.isSelected())));
        return box;
    }

    public static <T> ChoiceBox<T> choice(String name, String tip, List<T> options, Function<T, String> label) {
        ChoiceBox<T> box = named(new ChoiceBox<>(FXCollections.observableArrayList(options)), name, tip);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : label.apply(option);
            }

            @Override
            public T fromString(String text) {
                return options.stream()
                        .filter(option -> label.apply(option).equals(text))
                        .findFirst()
                        .orElseThrow();
            }
        });
        box.setValue(options.get(0));
        return box;
    }

    /** Shows a control only on the films where it does something. */
    public static <T extends Node> T onlyOnFilms(Workbench bench, Predicate<Analysis> applies, T control) {
        setShown(control, false);
        bench.watchFilm(analysis -> setShown(control, applies.test(analysis)));
        return control;
    }

    /** Shows a control only in the scenes where it does something. */
    public static <T extends Node> T onlyInScenes(Workbench bench, Predicate<FilmScene> applies, T control) {
        bench.model.watch(applies::test, shown -> setShown(control, shown));
        return control;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Names a label whose text changes, so that a screen reader says both. */
    public static Label readOut(Label label, String name) {
        named(label, name, "").accessibleTextProperty().bind(Bindings.concat(name, " ", label.textProperty()));
        return label;
    }
}
