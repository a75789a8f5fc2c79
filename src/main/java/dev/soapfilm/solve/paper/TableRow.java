package dev.soapfilm.solve.paper;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A row of the paper's Table 1, with each printed value beside ours. The minimal area is that of ruled2. */
public record TableRow(int r, int d, Entry minimal, Entry ruled2, Entry ruled1, FilmResult solution) {
    /** The paper's own error bar on its minimal areas. */
    private static final double ERROR_BAR = 5e-4;

    /** As printed: r, d, minimal area, ruled2 area, ruled1 area. */
    private static final String[][] PRINTED = {
        {"1", "1", "1.2793", "1.280789275", "1.280789275"},
        {"2", "1", "2.3665", "2.366974371", "1.861564196"},
        {"1", "2", "3.1753", "3.180414498", "4.316148066"},
        {"3", "1", "3.4916", "3.491711893", "2.595828045"},
        {"1", "3", "5.9310", "5.936348433", "9.325179471"},
        {"3", "2", "7.2582", "7.259880701", "6.208799631"},
        {"2", "3", "8.5226", "8.527786411", "10.22064879"},
    };

    /** A value of ours, and whether it lies outside the printed one's error bar or last digit. */
    public record Entry(double computed, String printed, boolean differs) {}

    public static List<TableRow> computeAll(SolverChoice choice, FilmListener listener) {
        List<TableRow> rows = new ArrayList<>();
        for (String[] printed : PRINTED) {
            int r = Integer.parseInt(printed[0]);
            int d = Integer.parseInt(printed[1]);
            FilmResult solution = Solvers.solve(Network.of(Family.RULED2.boundary(r, d)), choice, null, listener);
            boolean differs = Math.abs(solution.area() - Double.parseDouble(printed[2])) > ERROR_BAR;
            rows.add(new TableRow(
                    r,
                    d,
                    new Entry(solution.area(), printed[2], differs),
                    ruled(Family.RULED2, r, d, printed[3]),
                    ruled(Family.RULED1, r, d, printed[4]),
                    solution));
        }
        return rows;
    }

    private static Entry ruled(Family family, int r, int d, String printed) {
        double area = RuledSurface.of(family, r, d).area();
        BigDecimal value = new BigDecimal(printed);
        return new Entry(
                area,
                printed,
                Math.abs(area - value.doubleValue()) > value.ulp().doubleValue());
    }
}
