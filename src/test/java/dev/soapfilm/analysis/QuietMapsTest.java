package dev.soapfilm.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Drawn;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.View;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where a field is zero in theory, its map has the colour of zero and does not magnify the solver's errors. */
@Tag("slow")
class QuietMapsTest {
    @ParameterizedTest
    @EnumSource(value = Preset.class, mode = EnumSource.Mode.EXCLUDE, names = "CUBIC_BUBBLE")
    void everyFilmIsSeenToHaveNoMeanCurvature(Preset preset) {
        assertThat(colouredShare(preset, View.MEAN_CURVATURE)).isLessThan(0.1);
    }

    @Test
    void ennepersSurfaceIsSeenToBeItsOwnHarmonicSurface() {
        assertThat(colouredShare(Preset.ENNEPER, View.DIFFERENCE)).isZero();
        assertThat(colouredShare(Preset.SCHERK, View.DIFFERENCE)).isGreaterThan(0.5);
    }

    /** Of the film's vertices, those whose colour is more than a tenth of the way to an end of the bar. */
    private static double colouredShare(Preset preset, View view) {
        List<ViewData.PanelData> panels = Drawn.data(
                        preset.unframed().withDisplay(display -> {
                            display.view = view;
                            display.periodic = 0;
                        }),
                        16)
                .panels();
        ViewData.PanelData film = panels.get(panels.size() - 1);
        HeatMap map = film.heatMap();
        return film.surface().single().vertices().stream()
                .mapToInt(vertex -> Math.abs(map.scale().share(map.values().at(vertex)) - 0.5) > 0.05 ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
