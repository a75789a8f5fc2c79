package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.ConnectedComponents;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes a solid from two layers where that is sound, and otherwise from the level set of the distance to the film. */
final class Solid {
    private static final String ROUNDED =
            "Two layers of this thickness would not make a sound solid, so it holds every point within half "
                    + "the thickness of the film, and its rim is round.";

    private final TriangleMesh sheet;
    private final List<Segment> rods;
    private final Runnable cancellationCheck;
    private final Bounds bounds;

    Solid(TriangleMesh sheet, List<Segment> rods, Runnable cancellationCheck) {
        this.sheet = sheet;
        this.rods = rods;
        this.cancellationCheck = cancellationCheck;
        // A bare wire may reach far beyond the film.
        bounds = Bounds.of(Stream.concat(sheet.vertices().stream().map(Vertex::position), ends(rods)));
    }

    private static Stream<Vec3> ends(List<Segment> rods) {
        return rods.stream().flatMap(rod -> Stream.of(rod.from(), rod.to()));
    }

    Model build(Dimensions dimensions) {
        return layers(dimensions).or(() -> levelSet(dimensions)).orElseThrow(() -> refusal(dimensions));
    }

    private Optional<Model> layers(Dimensions dimensions) {
        if (dimensions.rods() > 0) {
            return Optional.empty();
        }
        double scale = scale(
                dimensions,
                factor -> Bounds.of(sheet.vertices().stream()
                        .flatMap(vertex -> Stream.of(-0.5, 0.5).map(side -> place(vertex.position(), factor, dimensions)
                                .plus(side * dimensions.thickness(), vertex.normal())))));
        TriangleMesh mesh =
                OffsetLayers.of(sheet.moved(point -> place(point, scale, dimensions)), dimensions.thickness());
        return Soundness.holds(mesh, cancellationCheck) ? Optional.of(new Model(mesh, scale, "")) : Optional.empty();
    }

    /** The sheet and its rods at their final size. */
    private record Core(TriangleMesh sheet, List<Segment> rods, double scale, Spacing spacing) {}

    private Core core(Dimensions dimensions) {
        Bounds ofRods = rods.isEmpty() ? bounds : Bounds.of(ends(rods));
        Bounds ofSheet = Bounds.of(sheet);
        double scale = scale(dimensions, factor -> place(ofSheet, factor, dimensions)
                .widened(dimensions.thickness() / 2)
                .with(place(ofRods, factor, dimensions).widened(dimensions.rods() / 2)));
        UnaryOperator<Vec3> move = point -> place(point, scale, dimensions);
        double length = Math.max(
                rods.stream()
                        .mapToDouble(rod -> rod.from().distanceTo(rod.to()))
                        .sum(),
                sheet.boundary().stream()
                        .mapToDouble(edge -> sheet.position(edge.from()).distanceTo(sheet.position(edge.to())))
                        .sum());
        TriangleMesh placed = sheet.moved(move);
        return new Core(
                placed,
                rods.stream()
                        .map(rod -> new Segment(move.apply(rod.from()), move.apply(rod.to())))
                        .toList(),
                scale,
                Spacing.of(placed, scale * length, dimensions));
    }

    private Optional<Model> levelSet(Dimensions dimensions) {
        Core core = core(dimensions);
        if (!core.spacing.isAffordable()) {
            return Optional.empty();
        }
        double spacing = core.spacing.forSheetOf(sheet.triangles().size());
        List<Vec3> seeds = Stream.concat(
                        core.sheet.vertices().stream().map(Vertex::position),
                        core.rods.stream().map(Segment::from))
                .toList();
        TriangleMesh solid = levelSet(
                new Neighbourhood(core.sheet, core.rods, dimensions),
                Bounds.of(seeds),
                seeds,
                dimensions.widest(),
                spacing,
                cancellationCheck);
        return Optional.of(new Model(solid, core.scale, dimensions.rods() > 0 ? "" : ROUNDED));
    }

    /** The surface of a body that is at most {@code widest} across, round a core within a box and through the seeds. */
    static TriangleMesh levelSet(
            ImplicitFunction body,
            Bounds core,
            List<Vec3> seeds,
            double widest,
            double spacing,
            Runnable cancellationCheck) {
        // An odd margin keeps the flat faces of a flat film off the nodes.
        Bounds room = core.widened(widest / 2 + 2.37 * spacing);
        if (Math.ulp(room.reach()) > 1e-6 * spacing) {
            throw new BadInputException(
                    "This solid is too far from the origin for its thickness; move it nearer, or fit it to a size.");
        }
        TriangleMesh surface = new LevelSet(body, room.low(), spacing).around(seeds, cancellationCheck);
        // A shell of negative volume is a sealed hollow, and one smaller than a cube is a crumb off the boundary.
        List<TriangleMesh> pieces = ConnectedComponents.of(surface).stream()
                .filter(piece -> piece.volume() > Math.pow(spacing, 3))
                .toList();
        return ConnectedComponents.together(pieces);
    }

    private Vec3 place(Vec3 point, double scale, Dimensions dimensions) {
        return dimensions.fit() == 0 ? point : point.minus(bounds.low()).times(scale);
    }

    private Bounds place(Bounds box, double scale, Dimensions dimensions) {
        return new Bounds(place(box.low(), scale, dimensions), place(box.high(), scale, dimensions));
    }

    /** The factor for the sheet at which the solid, whose thickness stays as it is, has the side to fit. */
    private double scale(Dimensions dimensions, DoubleFunction<Bounds> solid) {
        if (dimensions.fit() == 0) {
            return 1;
        }
        double scale = dimensions.fit() / bounds.longestSide();
        for (int round = 0; round < 60; round++) {
            double excess = solid.apply(scale).longestSide() - dimensions.fit();
            if (excess < 1e-13 * dimensions.fit()) {
                break;
            }
            scale -= excess / bounds.longestSide();
        }
        return scale;
    }

    private BadInputException refusal(Dimensions dimensions) {
        double size = dimensions.fit() > 0 ? dimensions.fit() / 2 : bounds.longestSide();
        OptionalDouble thinner = Thicknesses.nearest(
                dimensions.thickness(),
                Math.min(dimensions.thickness() / 10, 1e-6 * size),
                thickness -> layers(dimensions.withThickness(thickness)).isPresent());
        OptionalDouble thicker =
                Thicknesses.nearest(dimensions.thickness(), size, thickness -> core(dimensions.withThickness(thickness))
                        .spacing
                        .isAffordable());
        return Thicknesses.refusal(dimensions, thinner, thicker);
    }
}
