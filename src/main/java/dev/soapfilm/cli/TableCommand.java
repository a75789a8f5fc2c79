package dev.soapfilm.cli;

import com.google.gson.stream.JsonWriter;
import dev.soapfilm.analysis.TableText;
import dev.soapfilm.io.json.JsonOutput;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solve.paper.TableRow;
import dev.soapfilm.solver.FilmListener;
import java.io.IOException;
import java.util.List;

/** Recomputes the paper's Table 1. */
final class TableCommand extends Command {
    private static final String COLUMNS = "%-5s %-17s %-13s %-17s %-15s %-17s %s%n";

    private final Option<Boolean> json = flag("--json", "Print JSON, with every digit.");
    private final SolverOptions solver = include(new SolverOptions());

    TableCommand() {
        super("Compute Table 1 of Furui and Masud's paper, beside its printed values.");
    }

    @Override
    int run(Streams streams) {
        SolverChoice choice = solver.choice();
        List<TableRow> rows = TableRow.computeAll(choice, FilmListener.NONE);
        streams.print(json.isOn() ? json(choice, rows) : text(rows));
        return rows.stream()
                .map(TableRow::solution)
                .filter(solution -> !solution.converged())
                .findFirst()
                .map(streams::report)
                .orElse(Main.OK);
    }

    private static String text(List<TableRow> rows) {
        StringBuilder text = new StringBuilder(String.format(
                COLUMNS, "r, d", "minimal area", "printed", "ruled2 area", "printed", "ruled1 area", "printed"));
        for (TableRow row : rows) {
            text.append(String.format(COLUMNS, TableText.cells(row).toArray()));
        }
        return text
                + "\n* Differs from ours by more than its error bar or its last digit. Minimal areas are on ruled2.\n";
    }

    private static String json(SolverChoice choice, List<TableRow> rows) {
        return JsonOutput.object(json -> {
            json.name("method")
                    .value(Solvers.traits(Boundary.DEFAULT.network(), choice).name())
                    .name("n")
                    .value(choice.n())
                    .name("rows")
                    .beginArray();
            for (TableRow row : rows) {
                json.beginObject().name("r").value(row.r()).name("d").value(row.d());
                json.name("converged")
                        .value(row.solution().converged())
                        .name("errorEstimate")
                        .value(row.solution().errorEstimate());
                entry(json.name("minimalArea"), row.minimal());
                entry(json.name("ruled2Area"), row.ruled2());
                entry(json.name("ruled1Area"), row.ruled1());
                json.endObject();
            }
            json.endArray();
        });
    }

    private static void entry(JsonWriter json, TableRow.Entry entry) throws IOException {
        json.beginObject()
                .name("computed")
                .value(entry.computed())
                .name("printed")
                .jsonValue(entry.printed());
        json.name("differs").value(entry.differs()).endObject();
    }
}
