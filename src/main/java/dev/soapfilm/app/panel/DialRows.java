package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.WireName;
import dev.soapfilm.text.Length;
import dev.soapfilm.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.layout.VBox;

/** A slider for each parameter of the wire and each bubble's volume. */
final class DialRows extends VBox {
    /** The paper's r and d are wanted in any proportion. */
    private static final SliderRow.Range SIDES = SliderRow.Range.logarithmic(0.1, 10);

    private final Workbench bench;
    private final List<SliderRow> rows = new ArrayList<>();
    private List<String> captions = List.of();
    private String wire = "";

    DialRows(Workbench bench) {
        super(8);
        this.bench = bench;
        bench.model.watch(scene -> List.of(scene.boundary(), scene.solver()), changed -> show(bench.model.scene()));
    }

    private void show(FilmScene scene) {
        List<Dial> dials = Dial.of(scene);
        String name = WireName.of(scene.boundary());
        List<String> needed = dials.stream()
                .map(dial -> WireName.caption(scene.boundary(), dial))
                .toList();
        if (!needed.equals(captions) || !name.equals(wire)) {
            captions = needed;
            wire = name;
            rows.clear();
            dials.forEach(dial -> rows.add(row(scene.boundary(), dial)));
            getChildren().setAll(rows);
        }
        for (int k = 0; k < dials.size(); k++) {
            // A range holds until the value leaves it, which a drag of the slider cannot bring about.
            if (!rows.get(k).reaches(dials.get(k).value())) {
                rows.get(k).setRange(range(scene.boundary(), dials.get(k)));
            }
            rows.get(k).show(dials.get(k).value());
        }
        Controls.setShown(this, !dials.isEmpty());
    }

    private SliderRow row(Boundary boundary, Dial dial) {
        Framing framing = isSide(boundary, dial) ? Framing.FIT : Framing.KEEP_IN_VIEW;
        boolean volume = WireName.isVolume(boundary, dial);
        return new SliderRow(
                bench,
                WireName.caption(boundary, dial),
                volume ? "The volume of air in the bubble." : "",
                range(boundary, dial),
                value -> bench.model.change(scene -> dial.at(scene, value), framing),
                text -> {
                    Length typed = volume ? new Length(NumberText.parse(text), null) : Length.parse(text);
                    bench.model.change(scene -> NumberField.withLength(scene, typed, dial::at), framing);
                });
    }

    private static SliderRow.Range range(Boundary boundary, Dial dial) {
        return isSide(boundary, dial) ? SIDES : SliderRow.Range.linear(Math.min(dial.low(), dial.value()), dial.high());
    }

    private static boolean isSide(Boundary boundary, Dial dial) {
        return Tetrahedron.of(boundary).isPresent() && Set.of("r", "d").contains(dial.name()) && dial.value() > 0;
    }
}
