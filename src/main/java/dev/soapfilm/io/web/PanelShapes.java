package dev.soapfilm.io.web;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Floor;
import dev.soapfilm.figure.FloorShadow;
import dev.soapfilm.figure.Panel;
import dev.soapfilm.figure.Rod;
import dev.soapfilm.figure.Stroke;
import dev.soapfilm.figure.material.Metal;
import dev.soapfilm.text.Digits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The panels of figures, as the page reads them. */
record PanelShapes(Space space, MeshShapes meshes) {
    private static final int FLOOR_SIDE = 64;

    /** What rods must share to be drawn as copies of one shape. */
    private record RodKind(String name, double radius, int colour) {
        static RodKind of(Rod rod) {
            return new RodKind(
                    rod.isBall() ? "ball" : rod.endRadius() == 0 ? "cone" : "rod", rod.radius(), rod.colour());
        }
    }

    Shapes.Panel of(Figure figure, Panel panel, String title) {
        FloorShadow shadow = panel.shadow();
        ColourScale scale = panel.scale();
        return new Shapes.Panel(
                title,
                panel.meshes().stream().map(mesh -> meshes.of(mesh, space)).toList(),
                panel.strokes().stream()
                        .filter(stroke -> !stroke.segments().isEmpty())
                        .map(this::stroke)
                        .toList(),
                scale == null ? null : ink(Panel.outline(List.of())),
                rods(panel.rods()),
                panel.angles().stream()
                        .map(mark -> new Shapes.Angle(
                                mark.text(),
                                mark.betweenLines(),
                                space.point(mark.apex()),
                                space.point(mark.first()),
                                space.point(mark.second()),
                                mark.arc().stream().map(space::point).toList()))
                        .toList(),
                shadow == null ? null : floor(figure.floor(), shadow, figure.theme()),
                scale == null ? null : bar(scale));
    }

    private Shapes.Stroke stroke(Stroke stroke) {
        return new Shapes.Stroke(
                ink(stroke),
                space.points(stroke.segments().stream().flatMap(piece -> Stream.of(piece.from(), piece.to()))));
    }

    private static Shapes.Ink ink(Stroke stroke) {
        return new Shapes.Ink(
                Colours.hex(stroke.colour()),
                Digits.rounded(Colours.channel(stroke.colour(), 3) / 255.0, 3),
                stroke.width(),
                Stroke.LIFT * stroke.width());
    }

    private List<Shapes.Rods> rods(List<Rod> rods) {
        return rods.stream()
                .collect(Collectors.groupingBy(RodKind::of, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(alike -> new Shapes.Rods(
                        alike.getKey().name(),
                        alike.getKey().radius(),
                        meshes.table(Metal.table(alike.getKey().colour())),
                        space.points(alike.getValue().stream().flatMap(rod -> Stream.of(rod.from(), rod.to())))))
                .toList();
    }

    private Shapes.Floor floor(Floor floor, FloorShadow shadow, Theme theme) {
        double[] opacities = new double[2 * FLOOR_SIDE * FLOOR_SIDE];
        for (int k = 0; k < FLOOR_SIDE * FLOOR_SIDE; k++) {
            double u = (2 * (k % FLOOR_SIDE) + 1.0) / FLOOR_SIDE - 1;
            double v = (2 * Math.floorDiv(k, FLOOR_SIDE) + 1.0) / FLOOR_SIDE - 1;
            opacities[2 * k] = Floor.fade(u, v) * Floor.opacity(theme, shadow.at(u, v));
            opacities[2 * k + 1] = Floor.fade(u, v) * Floor.gridOpacity(theme, shadow.at(u, v));
        }
        return new Shapes.Floor(
                space.point(floor.centre()),
                space.length(floor.radius()),
                space.length(floor.spacing()),
                IntStream.of(0, 1).mapToObj(floor::phase).toList(),
                Colours.hex(Floor.colour(theme)),
                FLOOR_SIDE,
                space.numbers().add(opacities, 2, 1.0 / 1024));
    }

    private static Shapes.Bar bar(ColourScale scale) {
        return new Shapes.Bar(
                scale.title(),
                scale.palette().stops().stream().map(Colours::hex).toList(),
                scale.levels(1).stream()
                        .map(level -> new Shapes.Tick(scale.share(level), Digits.typeset(level, 4)))
                        .toList(),
                scale.clipped(),
                scale.clipped() && scale.high() > 0);
    }
}
