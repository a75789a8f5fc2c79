package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.List;

/**
 * A sheet or a solid at its final size.
 *
 * @param scale its lengths over the film's
 * @param remark what the user should know about how it was made, or empty
 */
public record Model(TriangleMesh mesh, double scale, String remark) {
    public static final int MAX_TRIANGLES = 2_000_000;

    /**
     * Makes a sheet into what the dimensions ask for. A solid is closed and manifold, faces outwards and does not cross
     * itself. The sheet itself may cross itself, or have three films on an edge.
     *
     * @param wires where the rods go
     * @throws BadInputException if no solid of that thickness can be made; the message names those that can
     */
    public static Model of(TriangleMesh sheet, List<Segment> wires, Dimensions dimensions, Runnable cancellationCheck) {
        if (sheet.triangles().isEmpty() && !wires.isEmpty() && dimensions.rods() > 0) {
            Dimensions rods = new Dimensions(0, dimensions.rods(), dimensions.fit(), Dimensions.Body.WIRE);
            return new PrintedWire(wires, rods).build(cancellationCheck);
        } else if (sheet.triangles().isEmpty() && (dimensions.thickness() > 0 || dimensions.fit() > 0)) {
            throw new BadInputException("This surface has no area, so there is nothing to thicken or scale.");
        }
        Model model = dimensions.thickness() == 0
                ? new Model(
                        sheet, 1, sheet.triangles().isEmpty() ? "There is no film, so the file holds no triangle." : "")
                : new Solid(sheet, dimensions.rods() > 0 ? wires : List.of(), cancellationCheck).build(dimensions);
        return model.fitted(dimensions.fit());
    }

    /** Scales it to a longest side and puts its lowest corner on the origin; 0 leaves it alone. */
    Model fitted(double side) {
        if (side == 0) {
            return this;
        }
        Bounds bounds = Bounds.of(mesh);
        double factor = side / bounds.longestSide();
        return new Model(mesh.moved(point -> point.minus(bounds.low()).times(factor)), scale * factor, remark);
    }
}
