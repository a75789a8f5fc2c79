package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Tool;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.FilmScene;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** The tools, and Dip again. A button that would do nothing is not shown, but keeps its room so that no other moves. */
public final class ToolColumn extends VBox {
    private static final int DIP_DIGIT = Tool.values().length + 1;

    private final Workbench bench;
    private final Node picture;

    /** The picture gets the focus from each button, since the tools' keys work there. */
    public ToolColumn(Workbench bench, Node picture) {
        this.bench = bench;
        this.picture = picture;
        getStyleClass().add("tool-column");
        Stream.of(Tool.values()).forEach(tool -> getChildren().add(button(tool)));
        Button dip = Controls.button(
                "Dip again",
                "Dips the wire afresh, which may give another film. Key " + DIP_DIGIT + ".",
                bench.films::dipAgain);
        dip.setMaxWidth(Double.MAX_VALUE);
        setMargin(dip, new Insets(6, 0, 0, 0));
        getChildren().add(dip);
        Runnable offerDip = () -> dip.setVisible(bench.films.canDipAgain());
        bench.films.filmsProperty().subscribe(offerDip);
        bench.model.watch(FilmScene::solver, solver -> offerDip.run());
        sceneProperty().subscribe(scene -> {
            if (scene != null) {
                scene.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
            }
        });
    }

    private ToggleButton button(Tool tool) {
        ToggleButton button = Controls.named(
                new ToggleButton(tool.label()),
                "Tool " + tool.label(),
                tool.hint() + "\nKey " + tool.digit() + ". " + tool.keys());
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> {
            choose(tool);
            button.setSelected(bench.tools.inHand() == tool);
        });
        bench.tools.inHandProperty().subscribe(inHand -> button.setSelected(inHand == tool));
        bench.tools.offeredProperty().subscribe(offered -> button.setVisible(offered.contains(tool)));
        return button;
    }

    private void choose(Tool tool) {
        bench.tools.choose(tool);
        picture.requestFocus();
    }

    /** A digit works wherever the focus is, unless it is being typed. */
    private void press(KeyEvent event) {
        if (!event.getCode().isDigitKey()
                || event.isShortcutDown()
                || event.isAltDown()
                || event.getTarget() instanceof TextInputControl) {
            return;
        }
        String key = event.getCode().getName();
        int digit = Character.digit(key.charAt(key.length() - 1), 10);
        if (digit == DIP_DIGIT) {
            bench.films.dipAgain();
        }
        Stream.of(Tool.values()).filter(tool -> tool.digit() == digit).forEach(this::choose);
    }
}
