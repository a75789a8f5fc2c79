package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.figure.Pick;
import dev.soapfilm.geometry.Vec3;

/** What the tools that work on the film share: the sheet that they would work on is lit first. */
abstract class SheetControl implements ToolControl {
    final Workbench bench;
    final SheetLight light;

    SheetControl(Workbench bench, SheetLight light) {
        this.bench = bench;
        this.light = light;
    }

    /** Where a place lies on the film itself, however that is drawn. */
    static Vec3 position(Pick pick) {
        return pick.point().position(pick.film().triangles());
    }

    @Override
    public boolean hover(Spot spot) {
        light.point(spot);
        return false;
    }

    @Override
    public void unhover() {
        light.point(null);
    }

    @Override
    public void step(int steps) {
        light.step(steps);
    }

    @Override
    public void reset() {
        light.clear();
    }

    @Override
    public void paint(Painter painter, Layout layout) {
        light.paint(painter, layout);
    }
}
