package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.WireEdits;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.figure.Pick;
import dev.soapfilm.scene.Role;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Lights the sheet that the keys have picked, or else the one under the pointer. */
final class SheetLight {
    private static final int FILL = Colours.withOpacity(Theme.HIGHLIGHT, 0.45);

    private final Viewport viewport;
    private final LatestTask tracing;
    private int picked = Workbench.NONE;
    private @Nullable Spot pointer;
    private @Nullable Layout traced;
    private List<double[]> outline = List.of();

    SheetLight(Viewport viewport, Workbench bench) {
        this.viewport = viewport;
        tracing = bench.task("sheet");
        bench.model.watch(scene -> List.of(scene.boundary(), scene.solver()), changed -> clear());
    }

    void point(@Nullable Spot spot) {
        pointer = spot;
        picked = spot == null ? picked : Workbench.NONE;
        traced = null;
    }

    void step(int steps) {
        int count = viewport.shownLayout()
                .map(layout -> DrawnSheet.of(filmCell(layout)).size())
                .orElse(0);
        pointer = null;
        picked = count == 0 ? Workbench.NONE : WireEdits.next(picked, steps, count);
        traced = null;
    }

    void clear() {
        picked = Workbench.NONE;
        point(null);
    }

    /** The middle of the sheet that is lit. */
    Optional<Pick> middle() {
        return viewport.shownLayout()
                .flatMap(layout -> sheet(layout, picked, pointer))
                .map(DrawnSheet::middle);
    }

    private static Optional<DrawnSheet> sheet(Layout layout, int picked, @Nullable Spot pointer) {
        if (pointer != null) {
            return DrawnSheet.under(
                    new Spot(layout, layout.cells().indexOf(cell(layout, pointer)), pointer.x(), pointer.y(), false));
        }
        return picked == Workbench.NONE
                ? Optional.empty()
                : DrawnSheet.of(filmCell(layout)).stream().skip(picked).findFirst();
    }

    private static Layout.Cell cell(Layout layout, @Nullable Spot pointer) {
        return Optional.ofNullable(pointer)
                .flatMap(spot -> layout.cellAt(spot.x(), spot.y()))
                .orElse(filmCell(layout));
    }

    /** The first panel that shows the film, and not the surface that it is compared with. */
    private static Layout.Cell filmCell(Layout layout) {
        return layout.cells().stream()
                .filter(cell ->
                        cell.panel().surface() != null && cell.panel().surface().role() == Role.FILM)
                .findFirst()
                .orElse(layout.cells().get(0));
    }

    void paint(Painter painter, Layout layout) {
        if (picked == Workbench.NONE && pointer == null) {
            tracing.cancel();
            outline = List.of();
        } else if (!layout.equals(traced)) {
            trace(layout, picked, pointer);
        }
        if (!outline.isEmpty()) {
            // One polygon goes round all the lines, and returns to its start after each by the way that it came.
            double[] start = Arrays.copyOf(outline.get(0), 2);
            painter.polygon(
                    FILL,
                    outline.stream()
                            .flatMapToDouble(line -> DoubleStream.concat(DoubleStream.of(line), DoubleStream.of(start)))
                            .toArray());
            outline.forEach(line -> painter.line(Theme.HIGHLIGHT, 2 * layout.unit(), line));
        }
    }

    private void trace(Layout layout, int index, @Nullable Spot spot) {
        traced = layout;
        tracing.submit(ticket -> {
            List<double[]> lines = sheet(layout, index, spot)
                    .map(sheet -> sheet.outline(cell(layout, spot).projection()))
                    .orElse(List.of());
            // This light is shown even if a newer one is on its way, or a moving pointer would never light anything.
            Platform.runLater(() -> {
                outline = lines;
                viewport.moveHandles();
            });
        });
    }
}
