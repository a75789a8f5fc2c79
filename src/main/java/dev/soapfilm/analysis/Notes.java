package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Findings;
import dev.soapfilm.geometry.Area;
import java.util.List;
import java.util.stream.Stream;

/** The short notes that a picture carries. */
public final class Notes {
    private Notes() {}

    /** A picture's notes on how the film is shown, without those that the solve's own remark gives at length. */
    public static List<String> onDisplay(ViewData data, Analysis analysis) {
        FilmResult solution = analysis.solution();
        List<String> findings = solution == null ? data.notes() : findings(solution);
        return data.notes().stream().filter(note -> !findings.contains(note)).toList();
    }

    static List<String> findings(FilmResult solution) {
        Findings found = solution.findings();
        if (!solution.converged()) {
            return List.of(
                    solution.snapped() ? "No tube exists: the film has snapped into two discs" : "Not converged");
        }
        Area discs = found.discs();
        return Stream.of(
                        discs != null && discs.value() < solution.area() ? "Two separate discs have less area" : "",
                        found.unstable() ? "This film is unstable" : "",
                        found.crossesItself() ? "This film crosses itself" : "")
                .filter(note -> !note.isEmpty())
                .toList();
    }
}
