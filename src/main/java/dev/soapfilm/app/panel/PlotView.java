package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.analysis.plot.PlotChoice;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.analysis.plot.SavingPlot;
import dev.soapfilm.analysis.plot.SweepPlot;
import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.viewport.NodePainter;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.figure.plot.PlotPainter;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.text.Digits;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Shows one kind of plot of the current analysis, computed in the background while it is wanted. */
final class PlotView extends Region {
    /** A slow plot stays, faded, until the next is ready. */
    private static final double STALE_OPACITY = 0.35;

    final ObjectProperty<PlotChoice> choice = new SimpleObjectProperty<>(PlotChoice.of(PlotKind.PARAMETER));
    final BooleanProperty wanted = new SimpleBooleanProperty();

    private final Workbench bench;
    private final LatestTask task;
    private final NodePainter drawing = new NodePainter();
    private List<Plot> plots = List.of();
    private List<Object> inputs = List.of();
    private boolean current;

    /** What the plots were computed for. */
    private @Nullable Analysis source;

    PlotView(Workbench bench) {
        this.bench = bench;
        task = bench.task("plots");
        getChildren().add(drawing.node());
        setId("plot");
        setOnMouseClicked(this::click);
        choice.addListener((property, before, after) -> {
            plots = List.of();
            inputs = List.of();
            update();
        });
        wanted.addListener((property, before, after) -> update());
        bench.shownThemeProperty().addListener((property, before, after) -> paint());
        bench.watchResults(this::update);
    }

    /** Empty until the plots of the current scene are ready. */
    List<Plot> plots() {
        return current ? plots : List.of();
    }

    @Override
    protected void layoutChildren() {
        paint();
    }

    private void update() {
        PlotChoice plot = choice.get();
        PlotKind chosen = plot.kind();
        Analysis analysis = bench.solver.outcome().analysis();
        Display display = bench.model.scene().display();
        FilmResult solution = analysis.solution();
        Optional<Plot> turned = chosen == PlotKind.PARAMETER && source != null && !plots.isEmpty()
                ? SweepPlot.turned(plots.get(0), source, analysis)
                : Optional.empty();
        if (turned.isPresent()) {
            task.cancel();
            inputs = List.of();
            show(List.of(turned.get()));
            return;
        }
        // A slow plot takes seconds and depends on neither the display nor N.
        boolean possible = wanted.get()
                && solution != null
                && (!chosen.isSlow()
                        || (analysis.boundary().equals(bench.model.scene().boundary())
                                && bench.solver.outcome().previewN() == 0));
        List<Object> needed = !possible
                ? List.of()
                : chosen.isSlow()
                        ? List.of(plot, analysis.boundary(), analysis.solver().film())
                        : List.of(plot, analysis, display);
        if (needed.equals(inputs)) {
            return;
        }
        inputs = needed;
        current = false;
        setOpacity(chosen.isSlow() && !plots.isEmpty() ? STALE_OPACITY : 1);
        task.cancel();
        setCursor(chosen == PlotKind.SAVING ? Cursor.CROSSHAIR : Cursor.DEFAULT);
        if (plots.isEmpty() || (!possible && !chosen.isSlow())) {
            plots = List.of();
            paint();
        }
        if (possible) {
            task.submit(ticket -> {
                List<Plot> found = plot.plots(analysis, display, ticket);
                ticket.deliver(() -> {
                    source = analysis;
                    show(found);
                });
            });
        }
    }

    private void show(List<Plot> found) {
        plots = found;
        current = true;
        setOpacity(1);
        setAccessibleText("Plot: " + found.get(0).title());
        paint();
    }

    private void paint() {
        drawing.draw(this::paint);
    }

    private void paint(Painter painter) {
        if (plots.isEmpty()) {
            String text = bench.solver.outcome().analysis().solution() == null ? "Nothing to plot" : "Computing…";
            painter.text(
                    text,
                    getWidth() / 2,
                    getHeight() / 2,
                    0.5,
                    new Painter.TextStyle(12, false, bench.shownTheme().muted));
        }
        for (int k = 0; k < plots.size(); k++) {
            plotPainter(k).paint(painter, bench.shownTheme());
        }
    }

    private PlotPainter plotPainter(int index) {
        double height = getHeight() / plots.size();
        return new PlotPainter(
                plots.get(index), new Box(0, index * height, getWidth(), height), Math.max(0.9, getWidth() / 262));
    }

    private void click(MouseEvent event) {
        if (choice.get().kind() == PlotKind.SAVING && !plots.isEmpty()) {
            Plot.Point point = plotPainter(0).valueAt(event.getX(), event.getY());
            double ratio = Digits.rounded(Math.max(0.1, Math.min(10, point.x())), 3);
            bench.model.change(
                    scene -> scene.withBoundary(Boundary.of(SavingPlot.nearestFamily(point), ratio, 1)), Framing.FACE);
        }
    }
}
