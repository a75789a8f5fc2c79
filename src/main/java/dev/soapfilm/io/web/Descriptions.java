package dev.soapfilm.io.web;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.analysis.Quantity;
import dev.soapfilm.analysis.Readings;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.figure.picture.Moment;
import dev.soapfilm.film.Topology;
import dev.soapfilm.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The words that go with a picture: its areas, and what it shows, for those who cannot see it. */
final class Descriptions {
    private Descriptions() {}

    /** Of the surface that is shown, which during a morph is not the film. */
    static String area(Moment moment) {
        return readings(moment).of(Quantity.SHOWN_AREA);
    }

    static String areas(Moment moment) {
        return "Area " + area(moment)
                + readings(moment)
                        .find(Quantity.BILINEAR_AREA)
                        .map(area -> " · " + moment.analysis().comparisonName() + " " + area)
                        .orElse("");
    }

    /** Of the areas alone, which spares measuring the gaps and the angles in every frame. */
    private static Readings readings(Moment moment) {
        Analysis analysis = moment.analysis();
        Outcome outcome = new Outcome(analysis, 0, "", analysis.comparisonArea(), Map.of(), List.of(), 0, false);
        return new Readings(outcome, moment.display()).brief();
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
