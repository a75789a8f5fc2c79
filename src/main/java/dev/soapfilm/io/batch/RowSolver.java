package dev.soapfilm.io.batch;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.io.csv.CsvOutput;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.text.CrossedWires;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PointList;
import dev.soapfilm.wire.Names;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns one row of a batch into one line of results. Any thread may call it. */
final class RowSolver {
    private final SolverChoice choice;
    private final boolean withExact;

    /** {@code notices} are what the user should know of how the row was read. */
    record Result(long line, String text, Batch.Tally tally, List<String> notices) {}

    RowSolver(SolverChoice choice, boolean withExact) {
        this.choice = choice;
        this.withExact = withExact;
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
        Network wire = CornerPart.of(points.points()).network(Names::corner);
        FilmResult film = Solvers.solve(wire, choice, null, FilmListener.NONE);
        Object bilinear = wire.quadrilateral()
                .<Object>map(corners -> new BilinearPatch(corners).area().value())
                .orElse("");
        FilmResult exact = withExact && Solvers.hasExactSolution(wire)
                ? Solvers.reference(wire, choice, film, FilmListener.NONE)
                : null;
        Object exactArea = exact == null ? "" : exact.area();
        if (wire.quadrilateral().isPresent()) {
            CrossedWires.notice(points.quadrilateral()).ifPresent(notices::add);
        } else if (film.converged() && !film.remark().isEmpty()) {
            notices.add(film.remark());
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
        return CsvOutput.line(withExact ? cells : Arrays.copyOf(cells, cells.length - 1));
    }
}
