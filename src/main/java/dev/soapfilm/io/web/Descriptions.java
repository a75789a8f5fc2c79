package dev.soapfilm.io.web;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Results;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.figure.picture.Moment;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.scene.Role;
import dev.soapfilm.text.Digits;
import java.util.ArrayList;
import java.util.List;

/** The words that go with a picture: its areas, and what it shows, for those who cannot see it. */
final class Descriptions {
    private static final int DIGITS = 6;

    private Descriptions() {}

    /** Of the surface that is shown, which during a morph is not the film. */
    static String area(Moment moment) {
        Analysis analysis = moment.analysis();
        FilmResult solution = requireNonNull(analysis.solution());
        FilmSurface shown = analysis.surface(Role.FILM, moment.display());
        return brief(
                shown.equals(solution.film()) ? new Area(solution.area(), solution.errorEstimate()) : shown.area(),
                analysis);
    }

    static String areas(Moment moment) {
        Analysis analysis = moment.analysis();
        return "Area " + area(moment)
                + analysis.comparison()
                        .map(other ->
                                " · " + analysis.comparisonName() + " " + brief(analysis.comparisonArea(), analysis))
                        .orElse("");
    }

    /** Six digits, or fewer if no more can be trusted. */
    private static String brief(Area area, Analysis analysis) {
        String trusted = Results.area(area), brief = Digits.brief(area.value(), DIGITS);
        return Results.inUnit(trusted.length() < brief.length() ? trusted : brief, analysis.boundary(), true);
    }

    static String of(Moment moment, String areas, ViewData data) {
        Analysis analysis = moment.analysis();
        Topology topology = requireNonNull(analysis.solution()).film().topology();
        List<String> sentences = new ArrayList<>();
        sentences.add("A soap film. Its wire: " + analysis.boundary().describe());
        if (topology.tripleLines() > 0) {
            sentences.add("Its " + topology.sheets() + " sheets meet along " + topology.tripleLines()
                    + (topology.tripleLines() == 1 ? " triple line" : " triple lines"));
        }
        if (!topology.orientable()) {
            sentences.add("It has only one side");
        }
        sentences.add(areas.replace(" · ", "; "));
        data.panels()
                .forEach(panel -> sentences.add("Shown: " + panel.title()
                        + (panel.heatMap() == null
                                ? ""
                                : colours(panel.heatMap().scale()))));
        sentences.addAll(data.notes());
        return String.join(". ", sentences) + ".";
    }

    private static String colours(ColourScale scale) {
        return ", in colours from " + Digits.typeset(scale.low(), 4) + " to " + Digits.typeset(scale.high(), 4);
    }
}
