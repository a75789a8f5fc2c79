package dev.soapfilm.analysis;

import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.solve.paper.TableRow;
import java.util.List;

/** A row of Table 1 as text. */
public final class TableText {
    private TableText() {}

    /** r and d, then ours and the printed value of each area; a star marks a printed value that differs. */
    public static List<String> cells(TableRow row) {
        return List.of(
                row.r() + ", " + row.d(),
                Results.minimalArea(row.solution(), null),
                row.minimal().printed() + "(5)" + mark(row.minimal()),
                Results.area(new BilinearPatch(Family.RULED2.boundary(row.r(), row.d())).area()),
                row.ruled2().printed() + mark(row.ruled2()),
                Results.area(new BilinearPatch(Family.RULED1.boundary(row.r(), row.d())).area()),
                row.ruled1().printed() + mark(row.ruled1()));
    }

    private static String mark(TableRow.Entry entry) {
        return entry.differs() ? " *" : "";
    }
}
