package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.ConnectedComponents;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.text.Digits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A cube of a crystal with a thickness: all of the cube that is within half of it from the endless surface. */
public final class Block {
    private Block() {}

    /**
     * Makes one sound solid with flat faces. The remark gives its share of the cube's volume.
     *
     * @param cell the surface in the cube from 0 to 1
     * @param cells how many there are along each edge
     * @throws BadInputException if no solid of that thickness can be made; the message names those that can
     */
    public static Model of(TriangleMesh cell, int cells, Dimensions dimensions, Runnable cancellationCheck) {
        double scale = dimensions.fit() > 0 ? dimensions.fit() / cells : 1;
        if (dimensions.thickness() > scale) {
            throw new BadInputException("The thickness is more than a whole cell; the largest that works is "
                    + dimensions.describe(scale) + ".");
        }
        double shadows = Math.pow(cells, 3) * Spacing.of(cell, 0, dimensions).shadows();
        // The faces are covered by about this share of solid: three times the thickness.
        DoubleFunction<Spacing> spacings =
                wall -> new Spacing(shadows + 6 * cells * cells * Math.min(1, 3 * wall / scale), wall / scale);
        Spacing spacing = spacings.apply(dimensions.thickness());
        if (!spacing.isAffordable()) {
            throw Thicknesses.refusal(
                    dimensions,
                    OptionalDouble.empty(),
                    Thicknesses.nearest(dimensions.thickness(), scale / 2, wall -> spacings.apply(wall)
                            .isAffordable()));
        }
        int perCell = (int) Math.ceil(
                1 / spacing.forSheetOf(cells * cells * cells * cell.triangles().size()));
        ImplicitFunction body = new Repeated(cell, cells, dimensions.thickness() / scale, 1.0 / perCell);
        TriangleMesh surface = LevelSet.inCube(body, 1.0 / perCell, perCell * cells)
                .around(cell.vertices().stream().map(Vertex::position).toList(), cancellationCheck);
        // Any other piece is a sealed hollow, or a crumb.
        TriangleMesh solid =
                Collections.max(ConnectedComponents.of(surface), Comparator.comparingDouble(TriangleMesh::volume));
        String share =
                "The solid fills " + Digits.brief(100 * solid.volume() / Math.pow(cells, 3), 3) + "% of its cube.";
        return new Model(solid, 1, share).fitted(scale * cells);
    }

    /** The neighbourhood of the endless surface. It remembers its answers, which are the same in every cell. */
    private static final class Repeated implements ImplicitFunction {
        private static final double GRAIN = 0x1p32;

        private final int cells;
        private final Neighbourhood near;
        private final Map<Vec3, Double> levels = new HashMap<>();
        private final Map<Vec3, Vertex> vertices = new HashMap<>();

        Repeated(TriangleMesh cell, int cells, double thickness, double spacing) {
            this.cells = cells;
            double reach = 0.5 + thickness / 2 + spacing;
            List<TriangleMesh> around = new ArrayList<>();
            for (int k = 0; k < 27; k++) {
                Vec3 shift = new Vec3(k % 3 - 1, Math.floorDiv(k, 3) % 3 - 1, Math.floorDiv(k, 9) - 1);
                TriangleMesh moved = cell.moved(shift::plus);
                around.add(new TriangleMesh(
                        moved.vertices(),
                        moved.triangles().stream()
                                .filter(t -> isWithin(reach, Bounds.of(moved, t)))
                                .toList()));
            }
            near = new Neighbourhood(ConnectedComponents.together(around), List.of(), new Dimensions(thickness, 0, 0));
        }

        private static boolean isWithin(double reach, Bounds box) {
            return IntStream.range(0, 3)
                    .allMatch(axis -> box.low().coordinate(axis) < 0.5 + reach
                            && box.high().coordinate(axis) > 0.5 - reach);
        }

        @Override
        public double level(Vec3 point) {
            return levels.computeIfAbsent(inCell(point), near::level);
        }

        @Override
        public Vertex vertex(Vec3 point) {
            Vertex known = vertices.computeIfAbsent(inCell(point), near::vertex);
            Vec3 normal = known.normal();
            for (int axis = 0; axis < 3; axis++) {
                double offCentre = point.coordinate(axis) - cells / 2.0;
                normal = Math.abs(offCentre) > cells / 2.0 - 1 / GRAIN
                        ? Vec3.ZERO.with(axis, Math.signum(offCentre))
                        : normal;
            }
            return new Vertex(point, normal, known.sample(), known.flipped());
        }

        private static Vec3 inCell(Vec3 point) {
            return new Vec3(inCell(point.x()), inCell(point.y()), inCell(point.z()));
        }

        private static double inCell(double coordinate) {
            return Math.rint(coordinate * GRAIN) / GRAIN % 1;
        }
    }
}
