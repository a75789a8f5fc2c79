package dev.soapfilm.figure;

import dev.soapfilm.paper.TableRow;
import dev.soapfilm.solver.Solution;
import java.util.List;

/** A row of Table 1 as text. */
public final class TableText {
    private TableText() {}

    /** r and d, then ours and the printed value of each area; a star marks a printed value that differs. */
    public static List<String> cells(TableRow row) {
        Solution solution = row.solution();
        return List.of(
                row.r() + ", " + row.d(),
                solution.converged()
                        ? Digits.trusted(solution.area(), Math.max(solution.errorEstimate(), 1e-13))
                        : "not converged",
                row.minimal().printed() + "(5)" + mark(row.minimal()),
                Digits.trusted(row.ruled2().computed(), 1e-10),
                row.ruled2().printed() + mark(row.ruled2()),
                Digits.trusted(row.ruled1().computed(), 1e-10),
                row.ruled1().printed() + mark(row.ruled1()));
    }

    private static String mark(TableRow.Entry entry) {
        return entry.differs() ? " *" : "";
    }
}
