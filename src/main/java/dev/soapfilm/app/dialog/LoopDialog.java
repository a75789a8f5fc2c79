package dev.soapfilm.app.dialog;

import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.text.PlainWords;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.drawing.Drawing;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Asks which of a file's loops are to be the wire. */
public final class LoopDialog {
    private static final ButtonType OPEN = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);

    private final Drawing drawing;
    private final LoopPicture picture;
    private final ObservableSet<Integer> kept = FXCollections.observableSet(new TreeSet<>());
    private final ListView<Integer> list = Controls.named(new ListView<>(), "Loops", "");
    private final Label count = Controls.label("");

    private LoopDialog(Drawing drawing) {
        this.drawing = drawing;
        picture = new LoopPicture(drawing);
    }

    /** Hands on the numbers of the chosen loops, unless it is cancelled. */
    public static void show(Window owner, String fileName, Drawing drawing, Consumer<List<Integer>> open) {
        new LoopDialog(drawing).open(owner, fileName, open);
    }

    private void open(Window owner, String fileName, Consumer<List<Integer>> open) {
        list.getItems().setAll(IntStream.rangeClosed(1, drawing.size()).boxed().toList());
        keepAll();
        String hint = (drawing.isOpen() ? drawing.opening() + " Lines that close no loop are left out. " : "")
                + "Click a loop to keep it or to leave it out.";
        Label advice = Controls.paragraph(hint, "caption");
        VBox content = new VBox(
                10,
                Controls.label(fileName + " has " + PlainWords.count(drawing.size(), "loop"), "headline"),
                new HBox(12, picture.canvas, choices()),
                advice);
        content.setPrefWidth(740);
        Dialog<ButtonType> dialog = Dialogs.create(owner, "Choose loops", content, ButtonType.CANCEL, OPEN);
        Node button = dialog.getDialogPane().lookupButton(OPEN);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            List<Integer> chosen = List.copyOf(kept);
            Platform.runLater(() -> open.accept(chosen));
        });
        kept.addListener((InvalidationListener) change -> refresh(button));
        list.getSelectionModel().selectedItemProperty().addListener(change -> refresh(button));
        picture.canvas.setId("loop-picture");
        picture.canvas.setCursor(Cursor.HAND);
        picture.canvas.setOnMouseClicked(event -> {
            int loop = picture.nearest(event.getX(), event.getY());
            list.getSelectionModel().select(loop - 1);
            list.scrollTo(Math.max(0, loop - 4));
            toggle(loop);
        });
        refresh(button);
        dialog.show();
        list.requestFocus();
    }

    private VBox choices() {
        list.setCellFactory(unused -> new Row());
        list.setPrefHeight(0);
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE) {
                toggle(Math.max(0, list.getFocusModel().getFocusedIndex()) + 1);
                event.consume();
            }
        });
        Button all = Controls.button("All", "", this::keepAll);
        all.setDisable(drawing.size() > Network.MAX_LOOPS);
        HBox buttons = new HBox(8, all, Controls.button("None", "", kept::clear), count);
        buttons.setAlignment(Pos.CENTER_LEFT);
        VBox choices = new VBox(8, list, buttons);
        VBox.setVgrow(list, Priority.ALWAYS);
        HBox.setHgrow(choices, Priority.ALWAYS);
        return choices;
    }

    private void keepAll() {
        if (drawing.size() <= Network.MAX_LOOPS) {
            kept.addAll(list.getItems());
        }
    }

    private void toggle(int loop) {
        if (!kept.remove(loop) && kept.size() < Network.MAX_LOOPS) {
            kept.add(loop);
        }
    }

    private void refresh(Node button) {
        picture.draw(kept, list.getSelectionModel().getSelectedIndex() + 1);
        list.refresh();
        count.setText(kept.size() + " kept"
                + (drawing.size() > Network.MAX_LOOPS ? ", of at most " + Network.MAX_LOOPS : ""));
        button.setDisable(kept.isEmpty());
    }

    private final class Row extends ListCell<Integer> {
        private final CheckBox box = new CheckBox();

        Row() {
            box.setFocusTraversable(false);
            box.setOnAction(event -> {
                int loop = getItem();
                list.getSelectionModel().select(loop - 1);
                toggle(loop);
            });
        }

        @Override
        protected void updateItem(Integer loop, boolean empty) {
            super.updateItem(loop, empty);
            setGraphic(empty ? null : box);
            setText(empty ? null : loop + ": " + drawing.describe(loop));
            box.setSelected(!empty && kept.contains(loop));
        }
    }
}
