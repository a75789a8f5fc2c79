package dev.soapfilm.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.film.field.GapMeasure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ViewTest {
    @ParameterizedTest
    @EnumSource
    void aViewOffersTheChoicesThatChangeItsPanels(View view) {
        Display usual = Display.DEFAULT.edit(display -> display.subject = Subject.BILINEAR);
        Display byHeight = usual.edit(display -> display.gap = GapMeasure.HEIGHT);
        Display ofFilm = usual.edit(display -> display.subject = Subject.MINIMAL);
        assertThat(view.offers(View.Choice.GAP))
                .isNotEqualTo(view.panels(byHeight).equals(view.panels(usual)));
        assertThat(view.offers(View.Choice.SUBJECT))
                .isNotEqualTo(view.panels(ofFilm).equals(view.panels(usual)));
    }
}
