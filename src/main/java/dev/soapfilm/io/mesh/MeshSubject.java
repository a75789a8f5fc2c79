package dev.soapfilm.io.mesh;

import dev.soapfilm.mesh.solid.Dimensions;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solve.periodic.CrystalSurface;
import dev.soapfilm.solve.periodic.Tiling;
import dev.soapfilm.text.LengthUnit;

/** What is known of a scene's mesh before it is solved: enough to offer settings, check them and tell the size. */
public record MeshSubject(FilmScene scene, Tiling tiling) {

    /** Grows the periodic copies, so it is not for the JavaFX thread. */
    public static MeshSubject of(FilmScene scene) {
        return new MeshSubject(scene, scene.tiling());
    }

    public int usualResolution() {
        return scene.boundary().crystal().isPresent()
                ? Crystal.USUAL_RESOLUTION
                : MeshSettings.usualResolution(scene.display().periodic());
    }

    public boolean hasComparison() {
        return scene.boundary().obstacle(Algorithm.NEWTON).isEmpty()
                && scene.display().bend() == 0;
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
    }
}
