package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Wireframe;
import java.util.List;

/** Frames the scene anew when a corner that could be grabbed would be lost: at the end of its drag, or to another view. */
final class CornerKeeper {
    /** In points: enough for the corner's handle. */
    private static final double MARGIN = 10;

    private CornerKeeper() {}

    static boolean showsClearly(Layout layout, Vec3 corner) {
        return layout.cells().stream().allMatch(cell -> cell.projection().showsClearly(corner, MARGIN * layout.unit()));
    }

    /** Whether a change of layout alone has put a corner behind a bar or out of its panel. */
    static boolean losesCorner(Layout before, Layout after) {
        Layout.Cell first = before.cells().get(0);
        boolean sameSight = first.projection()
                        .camera()
                        .equals(after.cells().get(0).projection().camera())
                && before.figure().wireframe().equals(after.figure().wireframe());
        return sameSight
                && after.figure().wireframe().corners().stream()
                        .map(Wireframe.Corner::position)
                        .anyMatch(corner -> first.projection().showsClearly(corner, 0)
                                && !showsClearly(after, corner)
                                && !rooms(before).equals(rooms(after)));
    }

    private static List<Box> rooms(Layout layout) {
        return layout.cells().stream().map(cell -> cell.projection().room()).toList();
    }
}
