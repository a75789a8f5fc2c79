package dev.soapfilm.app.viewport;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.app.model.Tool;
import dev.soapfilm.app.model.Toolbox;
import dev.soapfilm.app.model.Workbench;
import java.util.Map;
import java.util.function.Supplier;

/** Gives the control of the tool in hand. */
final class ToolControls implements Supplier<ToolControl> {
    private final Toolbox tools;
    private final Map<Tool, ToolControl> controls;

    ToolControls(Viewport viewport, Workbench bench, Handles handles) {
        tools = bench.tools;
        MoveControl moving = new MoveControl(viewport, bench, handles);
        SheetLight light = new SheetLight(viewport, bench);
        controls = Map.of(
                Tool.MOVE, moving,
                Tool.ADD, new AddControl(bench, handles, moving),
                Tool.JOIN, new JoinControl(bench, handles),
                Tool.ARC, moving,
                Tool.POP, new PopControl(bench, light),
                Tool.BLOW, new BlowControl(bench, light),
                Tool.PROBE, new ProbeControl(bench, light));
        tools.inHandProperty().addListener((property, before, after) -> {
            of(before).unhover();
            of(before).reset();
            handles.point(null);
            viewport.moveHandles();
        });
    }

    @Override
    public ToolControl get() {
        return of(tools.inHand());
    }

    private ToolControl of(Tool tool) {
        return requireNonNull(controls.get(tool));
    }
}
