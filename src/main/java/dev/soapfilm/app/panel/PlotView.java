package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.analysis.plot.PlotChoice;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.analysis.plot.SavingPlot;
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
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** Shows one kind of plot of the current analysis, computed in the background while it is wanted. */
final class PlotView extends Region {
    final ObjectProperty<PlotChoice> choice = new SimpleObjectProperty<>(PlotChoice.of(PlotKind.RESIDUAL));
    final BooleanProperty wanted = new SimpleBooleanProperty();

    private final Workbench bench;
    private final LatestTask task;
    private final NodePainter drawing = new NodePainter();
    private List<Plot> plots = List.of();
    private List<Object> inputs = List.of();
    private boolean current;

    PlotView(Workbench bench) {
        this.bench = bench;
        task = bench.task("plots");
        getChildren().add(drawing.node());
        setId("plot");
        setOnMouseClicked(this::click);
        choice.addListener((property, before, after) -> {
            plots = List.of();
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
        task.cancel();
        setCursor(chosen == PlotKind.SAVING ? Cursor.CROSSHAIR : Cursor.DEFAULT);
        // The curve against a dial hardly changes while that is turned, so it stays until the next is ready.
        if (chosen == PlotKind.ERROR || plots.isEmpty() || (!possible && chosen != PlotKind.PARAMETER)) {
            plots = List.of();
            paint();
        }
        if (possible) {
            task.submit(ticket -> {
                List<Plot> found = plot.plots(analysis, display, ticket);
                ticket.deliver(() -> {
                    plots = found;
                    current = true;
                    setAccessibleText("Plot: " + found.get(0).title());
                    paint();
                });
            });
        }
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
