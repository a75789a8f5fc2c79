package dev.soapfilm.io.mesh;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.solid.Dimensions;
import dev.soapfilm.mesh.solid.Model;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solve.periodic.Tiling;
import dev.soapfilm.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a mesh file holds.
 *
 * @param bilinear whether it is the bilinear patch, and not the film
 * @param resolution cells along each wire
 * @param dimensions in millimetres if they fit the model to a size, and otherwise in the corners' unit
 * @param millimetresPerUnit the corners' unit, or null if they have none
 */
public record MeshSettings(
        boolean bilinear, int resolution, Dimensions dimensions, @Nullable Double millimetresPerUnit) {
    public static final int MIN_RESOLUTION = 2;
    public static final int MAX_RESOLUTION = 512;

    public MeshSettings {
        if (resolution < MIN_RESOLUTION || resolution > MAX_RESOLUTION) {
            throw new BadInputException("The resolution must be from " + MIN_RESOLUTION + " to " + MAX_RESOLUTION
                    + ", but it is " + resolution + ".");
        }
    }

    /** A thickness of 0 gives a sheet. */
    public MeshSettings(boolean bilinear, int resolution, double thickness) {
        this(bilinear, resolution, new Dimensions(thickness, 0, 0), null);
    }

    public MeshSettings withUnit(@Nullable Double millimetres) {
        return new MeshSettings(bilinear, resolution, dimensions, millimetres);
    }

    public static int usualResolution(int periodic) {
        return periodic == 0 ? 64 : 24;
    }

    public double thickness() {
        return dimensions.thickness();
    }

    @Nullable
    Double millimetresPerModelUnit() {
        return dimensions.fit() > 0 ? Double.valueOf(1) : millimetresPerUnit;
    }

    /** Refuses, before anything is solved, what could not be written. */
    public void check(MeshFormat format, Tiling tiling) {
        requireRoomFor(
                dimensions.isWireAlone()
                        ? 0
                        : 2L * resolution * resolution * tiling.copies().size());
        requireSuits(format);
        if (dimensions.fit() == 0 && dimensions.widest() > tiling.diameter()) {
            throw new BadInputException((thickness() == dimensions.widest() ? "The thickness " : "The rods' diameter ")
                    + dimensions.widest()
                    + " is more than the boundary's whole size; it is in the same units as the corners, and the largest that works is "
                    + new BigDecimal(tiling.diameter()).round(new MathContext(3, RoundingMode.DOWN)) + ".");
        }
    }

    /** Refuses settings that this format cannot meet for a cube of a crystal. */
    public void check(MeshFormat format, Crystal crystal, int cells) {
        Crystal.requireCells(cells);
        // A solid is made from the mesh of one cell.
        requireRoomFor(crystal.triangles(thickness() > 0 ? 1 : cells, resolution));
        requireSuits(format);
        if (bilinear || dimensions.rods() > 0) {
            throw new BadInputException(
                    "A cube of cells has no wires, so it has no " + (bilinear ? "bilinear patch." : "rods."));
        }
    }

    private void requireSuits(MeshFormat format) {
        if (dimensions.isWireAlone() && (format == MeshFormat.CSV || format == MeshFormat.FE)) {
            throw new BadInputException("A ." + format.key()
                    + " file holds a film, and not a wire alone; use .stl, .3mf, .obj, .ply or .glb.");
        } else if (thickness() > 0 && (format == MeshFormat.CSV || format == MeshFormat.FE)) {
            throw new BadInputException("A ." + format.key()
                    + " file holds a sheet, so it takes no thickness; use .stl, .3mf, .obj, .ply or .glb.");
        }
    }

    void requireRoomFor(long sheetTriangles) {
        long triangles = thickness() > 0 ? 2 * sheetTriangles : sheetTriangles;
        if (triangles > Model.MAX_TRIANGLES) {
            throw new BadInputException("The mesh would have " + triangles + " triangles, over the limit of "
                    + Model.MAX_TRIANGLES + "; lower the resolution, the periodic depth or the number of cells.");
        }
    }

    /**
     * The model's size, such as "80 × 61.5 × 40 mm", without solving: a film stays within the box round its wires. A
     * square rim sticks out less than the round one that is assumed here.
     */
    public String describeSize(Tiling tiling) {
        Bounds wires = Bounds.of(tiling.corners().stream());
        double margin = tiling.isCube() ? 0 : dimensions.widest();
        double scale = dimensions.fit() > 0 ? (dimensions.fit() - margin) / wires.longestSide() : 1;
        return describe(wires.size().times(scale).plus(new Vec3(margin, margin, margin)));
    }

    String describe(Vec3 size) {
        Double unit = millimetresPerModelUnit();
        return IntStream.range(0, 3)
                        .mapToObj(axis -> Digits.brief(size.coordinate(axis), 3))
                        .collect(Collectors.joining(" × "))
                + (unit == null ? "" : " " + ModelUnit.of(unit).symbol);
    }
}
