package dev.soapfilm.io.mesh;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.solid.Dimensions;
import dev.soapfilm.mesh.solid.PrintedWire;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solve.periodic.CrystalSurface;
import dev.soapfilm.solve.periodic.Tiling;
import dev.soapfilm.text.LengthUnit;
import java.util.List;

/** What is known of a scene's mesh before it is solved: enough to offer settings, check them and tell the size. */
public record MeshSubject(FilmScene scene, Tiling tiling) {
    /** Grows the periodic copies, so it is not for the JavaFX thread. */
    public static MeshSubject of(FilmScene scene) {
        return new MeshSubject(scene, scene.tiling());
    }

    public int usualResolution() {
        return scene.boundary().isWire()
                ? MeshSettings.usualResolution(scene.display().periodic())
                : Crystal.USUAL_RESOLUTION;
    }

    public boolean hasWires() {
        return !scene.boundary().parts().isEmpty();
    }

    /** Settings in the scene's unit. */
    public MeshSettings settings(boolean comparison, int resolution, Dimensions dimensions) {
        LengthUnit unit = scene.boundary().unit();
        return new MeshSettings(
                comparison, resolution, dimensions, unit == null ? null : unit.convert(1, LengthUnit.MM));
    }

    /** Refuses what could not be written. */
    public void check(MeshFormat format, MeshSettings settings) {
        CrystalSurface cube = scene.boundary().crystal().orElse(null);
        if (cube != null) {
            settings.check(format, cube.crystal(), cube.cells());
        } else {
            settings.check(format, tiling);
        }
        if (settings.dimensions().isWireAlone()) {
            wire(settings);
        }
    }

    /** The model's size, such as "80 × 61.5 × 40 mm". */
    public String describeSize(MeshSettings settings) {
        return settings.dimensions().isWireAlone()
                ? settings.describe(wire(settings).bounds().size())
                : settings.describeSize(tiling);
    }

    /** The wire as a solid, which needs no solve. */
    public ExportMesh wireAlone(MeshSettings settings, Runnable cancellationCheck) {
        return new ExportMesh(wire(settings).build(cancellationCheck), true, null, settings.millimetresPerModelUnit());
    }

    private PrintedWire wire(MeshSettings settings) {
        if (!hasWires()) {
            throw new BadInputException("This scene has no wire to print.");
        } else if (scene.display().bend() != 0) {
            throw new BadInputException("Only a film can be bent, and not its wire alone.");
        }
        List<Segment> wires = tiling.copies().size() > 1
                ? tiling.wires()
                : scene.boundary().network().polylines().stream()
                        .flatMap(chain -> Segment.chain(chain.size() - 1, chain::get).stream())
                        .toList();
        return new PrintedWire(wires, settings.dimensions());
    }
}
