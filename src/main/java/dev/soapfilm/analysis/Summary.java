package dev.soapfilm.analysis;

import dev.soapfilm.film.Bubble;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.PlainWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The results as the window lists them: one number, the few that this film has besides, and the fine print. */
public final class Summary {
    private final Readings all;
    private final Readings brief;
    private final Outcome outcome;
    private final Analysis analysis;

    public Summary(Readings readings) {
        all = readings;
        brief = readings.brief();
        outcome = readings.outcome();
        analysis = outcome.analysis();
    }

    /** The film's area, or in a word why it has none. */
    public String headline() {
        FilmResult solution = analysis.solution();
        return brief.find(Quantity.MINIMAL_AREA)
                .orElse(solution == null ? Readings.NONE : Results.minimalArea(solution, null));
    }

    /** How the film stands to the least area that was found on its wire. Nobody has proved that to be the least. */
    public String against(Area leastFound) {
        return outcome.film()
                .map(film -> {
                    double excess = film.area() - leastFound.value();
                    double percent = 100 * excess / leastFound.value();
                    return excess <= film.errorEstimate() + leastFound.errorEstimate()
                            ? "the least found on this wire"
                            : Results.trusted(percent, 0, 2) + "% more than the least found";
                })
                .orElse("");
    }

    /** Names with their values, for those that the film has. */
    public List<Map.Entry<String, String>> facts() {
        List<Map.Entry<String, String>> rows = new ArrayList<>();
        add(rows, PlainWords.capitalised(analysis.comparisonName()), brief, Quantity.BILINEAR_AREA);
        add(rows, "Saving", brief, Quantity.SAVING);
        add(rows, "Two discs", brief, Quantity.DISCS_AREA);
        outcome.film().map(FilmResult::film).ifPresent(film -> {
            Topology topology = film.topology();
            if (topology.sheets() != 1 || topology.tripleLines() > 0) {
                add(rows, "Sheets", brief, Quantity.SHEETS);
            }
            if (topology.tripleLines() > 0) {
                add(rows, "Triple lines", brief, Quantity.TRIPLE_LINES);
            }
            if (!topology.orientable()) {
                rows.add(Map.entry("Sides", "only one"));
            }
            add(rows, "Between sheets", brief, Quantity.FILM_ANGLE);
            add(rows, "Between lines", brief, Quantity.LINE_ANGLE);
            List<Bubble> bubbles = film.bubbles();
            for (int k = 0; k < bubbles.size(); k++) {
                String bubble = bubbles.size() == 1 ? "Bubble" : "Bubble " + (k + 1);
                rows.add(Map.entry(bubble + " volume", brief.volume(bubbles.get(k))));
                rows.add(Map.entry(bubble + " pressure", brief.pressure(bubbles.get(k))));
            }
        });
        return rows;
    }

    public List<Map.Entry<String, String>> finePrint() {
        List<Map.Entry<String, String>> rows = new ArrayList<>();
        FilmResult solution = analysis.solution();
        if (solution == null) {
            return rows;
        }
        SolverTraits traits = analysis.traits();
        add(rows, "Film area", all, Quantity.MINIMAL_AREA);
        add(
                rows,
                PlainWords.capitalised(analysis.comparisonName().split(" ", -1)[0]) + " area",
                all,
                Quantity.BILINEAR_AREA);
        add(rows, "Discs' area", all, Quantity.DISCS_AREA);
        if (!traits.exact()) {
            add(rows, "Exact area", all, Quantity.EXACT_AREA);
            add(rows, "True error", all, Quantity.TRUE_ERROR);
        }
        add(rows, "Error estimate", all, Quantity.ERROR_ESTIMATE);
        add(rows, "Largest gap", all, Quantity.LARGEST_GAP);
        rows.add(Map.entry(
                "Method used",
                Keyed.parse(Algorithm.class, "method", traits.name()).label()));
        if (solution.iterations() > 0) {
            add(rows, "Steps", all, Quantity.STEPS);
        }
        double millis = outcome.millis();
        rows.add(Map.entry(
                "Time", millis < 1000 ? Digits.brief(millis, 2) + " ms" : Digits.brief(millis / 1000, 2) + " s"));
        return rows;
    }

    private static void add(List<Map.Entry<String, String>> rows, String name, Readings readings, Quantity quantity) {
        readings.find(quantity).ifPresent(value -> rows.add(Map.entry(name, value)));
    }
}
