package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Layers;
import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.film.Section;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.solve.periodic.Tiling;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The sections that change how the surfaces are shown. */
final class DisplayPanels {
    private DisplayPanels() {}

    static VBox comparison(Workbench bench) {
        SceneModel model = bench.model;
        Segments<Section.Direction> direction = new Segments<>(
                "Cut",
                "Cut along the first wire, along the second, or from corner to corner.",
                List.of(Section.Direction.values()),
                way -> way == Section.Direction.DIAGONAL ? "diagonal" : "along " + way.key(),
                way -> model.changeDisplay(display -> cut(display, way, way == Section.Direction.DIAGONAL ? 0 : -0.5)));
        model.watch(scene -> scene.display().section().direction(), direction::show);
        HBox position = SliderRow.of(
                bench,
                "Position",
                "Moves the cut across the surfaces.",
                SliderRow.Range.linear(-1, 1),
                scene -> scene.display().section().position(),
                (scene, at) -> scene.withDisplay(display -> cut(display, display.section.direction(), at)));
        model.watch(scene -> scene.display().shows(Layer.SECTION), shown -> List.of(direction, position)
                .forEach(node -> Controls.setShown(node, shown)));
        return new VBox(
                SliderRow.of(
                        bench,
                        "Exaggerate",
                        "Multiplies the film's distance from the other surface. Colours and numbers stay true.",
                        SliderRow.Range.logarithmic(1, 100),
                        scene -> scene.display().exaggeration(),
                        (scene, factor) -> scene.withDisplay(display -> display.exaggeration = factor)),
                SliderRow.of(
                        bench,
                        "Morph",
                        "From the other surface (0) to the film (1).",
                        SliderRow.Range.linear(0, 1),
                        scene -> scene.display().morph(),
                        (scene, share) -> scene.withDisplay(display -> display.morph = share)),
                Controls.onlyOnFilms(
                        bench, Analysis::isCharted, new VBox(8, layer(model, Layer.SECTION), direction, position)));
    }

    static VBox lines(Workbench bench) {
        Map<Layer, CheckBox> boxes = new EnumMap<>(Layer.class);
        Stream.of(Layer.values())
                .filter(layer -> layer != Layer.SECTION)
                .forEach(layer -> boxes.put(layer, layer(bench.model, layer)));
        LatestTask task = bench.task("layers");
        bench.watchResults(() -> {
            Analysis analysis = bench.solver.outcome().analysis();
            Display display = bench.model.scene().display();
            if (bench.isAnswered() && analysis.solution() != null) {
                task.submit(ticket -> {
                    Set<Layer> drawn = Layers.withEffect(analysis, display, ticket::throwIfCancelled);
                    ticket.deliver(() -> boxes.forEach((layer, box) -> Controls.setShown(box, drawn.contains(layer))));
                });
            }
        });
        return new VBox(boxes.values().toArray(Node[]::new));
    }

    static VBox crystal(Workbench bench) {
        VBox repeat = new VBox(
                6,
                SliderRow.of(
                        bench,
                        "Depth",
                        "How many half turns about the wires to make.",
                        SliderRow.Range.whole(0, Tiling.MAX_DEPTH),
                        scene -> scene.display().periodic(),
                        (scene, depth) -> scene.withDisplay(display -> {
                            display.periodic = depth.intValue();
                            display.bend = 0;
                        }),
                        Framing.FIT),
                Controls.paragraph(
                        "Half a turn about a wire continues the film smoothly. On the regular tetrahedron it grows into Schwarz's D surface.",
                        "caption"));

        return new VBox(
                SliderRow.of(
                        bench,
                        "Bend",
                        "In degrees, through the film's associate family. At 90 it is the conjugate surface.",
                        SliderRow.Range.linear(0, 90),
                        scene -> scene.display().bend(),
                        (scene, degrees) -> scene.withDisplay(display -> display.bend = degrees),
                        Framing.KEEP_IN_VIEW),
                Controls.paragraph("Bending changes no length, area or Gaussian curvature.", "caption"),
                Controls.onlyInScenes(bench, scene -> scene.boundary().canBeRepeated(), repeat));
    }

    private static CheckBox layer(SceneModel model, Layer layer) {
        return Controls.check(
                model,
                layer.label(),
                "",
                display -> display.shows(layer),
                (display, shown) -> display.show(layer, shown));
    }

    private static void cut(Display.Draft display, Section.Direction direction, double position) {
        display.section = new Section(direction, position);
    }
}
