package dev.soapfilm.app.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The tools that have something to do in the scene, and the one in hand. */
public final class Toolbox {
    private final Workbench bench;
    private final ReadOnlyObjectWrapper<List<Tool>> offered = new ReadOnlyObjectWrapper<>(List.of(Tool.values()));
    private final ReadOnlyObjectWrapper<Tool> inHand = new ReadOnlyObjectWrapper<>(Tool.MOVE);

    /** The user's choice, which comes back into the hand when it has something to do again. */
    private Tool chosen = Tool.MOVE;

    private boolean hasFilm = true;

    Toolbox(Workbench bench) {
        this.bench = bench;
        bench.model.watch(scene -> List.of(scene.boundary(), scene.display()), changed -> update());
        bench.model.documentProperty().addListener((property, before, after) -> {
            chosen = Tool.MOVE;
            update();
        });
        bench.watchFilm(analysis -> {
            hasFilm = requireNonNull(analysis.solution()).area() > 0;
            update();
        });
    }

    public Tool inHand() {
        return inHand.get();
    }

    public ReadOnlyObjectProperty<Tool> inHandProperty() {
        return inHand.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<List<Tool>> offeredProperty() {
        return offered.getReadOnlyProperty();
    }

    /** Does nothing if the tool is not offered, or in the middle of a drag. */
    public void choose(Tool tool) {
        if (offered.get().contains(tool) && !bench.model.inGestureProperty().get()) {
            chosen = tool;
            update();
        }
    }

    private void update() {
        List<Tool> useful = Stream.of(Tool.values())
                .filter(tool -> tool.appliesTo(bench.model.scene(), hasFilm))
                .toList();
        if (!useful.equals(offered.get())) {
            offered.set(useful);
        }
        Tool tool = useful.contains(chosen) || useful.isEmpty()
                ? chosen
                : useful.contains(Tool.MOVE) ? Tool.MOVE : useful.get(useful.size() - 1);
        if (tool != inHand()
                && bench.edits
                        .picked()
                        .filter(handle -> tool.grips(handle.kind()))
                        .isEmpty()) {
            bench.selectedHandle.set(Workbench.NONE);
        }
        inHand.set(tool);
        bench.hint.set(tool.hint());
    }
}
