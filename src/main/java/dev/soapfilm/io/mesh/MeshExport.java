package dev.soapfilm.io.mesh;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.field.Field;
import dev.soapfilm.field.FieldValues;
import dev.soapfilm.field.Fields;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.mesh.Solid;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.periodic.Tiling;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Role;

/** The one way from a scene to the content of a mesh file, for the window and the command line alike. */
public final class MeshExport {
    private MeshExport() {}

    /** The colours follow the display's view where that shows a field that this surface has. */
    public static ExportMesh of(
            Analysis analysis, Display display, MeshSettings settings, Tiling tiling, Runnable cancellationCheck) {
        Display plain = Display.DEFAULT.edit(draft -> draft.sharedScale = display.sharedScale());
        Role role = settings.bilinear() ? Role.COMPARISON : Role.FILM;
        FilmMesh film = analysis.mesh(role, plain, settings.resolution(), cancellationCheck);
        TriangleMesh whole =
                tiling.repeat(film.triangles(), film.wires()).withoutCollapsedEdges(1e-9 * film.diameter());
        cancellationCheck.run();
        boolean solid = settings.thickness() > 0;
        Field field = display.view()
                .ownField()
                .orElse(
                        settings.bilinear()
                                ? Fields.MEAN_CURVATURE
                                : display.gap().field());
        HeatMap colours = new HeatMap(new FieldValues(field, film), analysis.scale(field, role, plain));
        return new ExportMesh(film, solid ? Solid.thicken(whole, settings.thickness()) : whole, solid, colours);
    }
}
