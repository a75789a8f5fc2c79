package dev.soapfilm.io.batch;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.WireFilm;
import dev.soapfilm.analysis.Solving;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.io.csv.CsvOutput;
import dev.soapfilm.scene.SolverChoice;
import dev.soapfilm.solve.WireSolver;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.text.CrossedWires;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PointList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one row of a batch into one line of results. Any thread may call it. */
final class RowSolver {
    private final SolverSettings settings;
    private final Solver solver;
    private final @Nullable Solver exact;

    /** One of the methods that the library has no constant for, if that was chosen. */
    private final @Nullable WireSolver cited;

    /** {@code notices} are what the user should know of how the row was read. */
    record Result(long line, String text, Batch.Tally tally, List<String> notices) {}

    RowSolver(SolverChoice choice, boolean withExact) {
        settings = choice.settings();
        cited = choice.method().method().isEmpty() ? Solving.ofAnyWire(choice) : null;
        solver = Soapfilm.solver(settings);
        exact = withExact ? Soapfilm.solver(settings.withMethod(Method.EXACT)) : null;
    }

    String header() {
        return line("name", "bilinear_area", "minimal_area", "error_estimate", "status", "exact_area");
    }

    Result solve(BatchReader.Row row) {
        String name = CsvOutput.text(NumberText.printable(row.name()));
        try {
            return solve(row.line(), name, row.boundary().get());
        } catch (BadInputException e) {
            String status = CsvOutput.text("error: line " + row.line() + ": " + NumberText.printable(e.getMessage()));
            return new Result(row.line(), line(name, "", "", "", status, ""), new Batch.Tally(1, 1, 0), List.of());
        }
    }

    private Result solve(long number, String name, PointList points) {
        List<String> notices = new ArrayList<>(points.notices());
        Object bilinear = "";
        Object exactArea = "";
        Film film;
        if (points.points().size() == 4) {
            Quadrilateral corners = points.quadrilateral();
            film = cited != null ? new WireFilm(cited.solve(corners)) : new WireFilm(solver.solve(corners));
            bilinear = new BilinearPatch(corners).area().value();
            CrossedWires.notice(corners).ifPresent(notices::add);
            if (exact != null) {
                Film truth =
                        cited == null && settings.method() == Method.EXACT ? film : new WireFilm(exact.solve(corners));
                exactArea = truth.converged() ? truth.area() : "";
            }
        } else {
            Wire wire = Wire.polygon(points.points());
            film = cited != null ? new WireFilm(cited.solve(wire)) : Soapfilm.span(wire, settings, FilmListener.NONE);
            if (film.converged() && !film.remark().isEmpty()) {
                notices.add(film.remark());
            }
        }
        if (!film.converged()) {
            String status = "not converged: line " + number + ": " + film.remark();
            return new Result(
                    number, line(name, bilinear, "", "", status, exactArea), new Batch.Tally(1, 0, 1), notices);
        }
        String status = points.unit() == null ? "ok" : "ok: " + points.unit().key() + "^2";
        return new Result(
                number,
                line(name, bilinear, film.area(), film.errorEstimate(), status, exactArea),
                new Batch.Tally(1, 0, 0),
                notices);
    }

    /** The last cell is the exact area's, which is written only when asked for. */
    private String line(Object... cells) {
        return CsvOutput.line(exact == null ? Arrays.copyOf(cells, cells.length - 1) : cells);
    }
}
