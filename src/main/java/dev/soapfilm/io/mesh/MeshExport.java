package dev.soapfilm.io.mesh;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.field.Field;
import dev.soapfilm.field.FieldValues;
import dev.soapfilm.field.Fields;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.periodic.Tiling;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Role;
import dev.soapfilm.solid.Model;
import java.util.List;

/** The one way from a scene to the content of a mesh file, for the window and the command line alike. */
public final class MeshExport {
    private MeshExport() {}

    /** The colours follow the display's view where that shows a field that this surface has. */
    public static ExportMesh of(
            Analysis analysis, Display display, MeshSettings settings, Tiling tiling, Runnable cancellationCheck) {
        Display plain = Display.DEFAULT.edit(draft -> draft.sharedScale = display.sharedScale());
        Role role = settings.bilinear() ? Role.COMPARISON : Role.FILM;
        FilmMesh film = analysis.mesh(role, plain, settings.resolution(), cancellationCheck);

        Field field = display.view()
                .ownField()
                .orElse(
                        settings.bilinear()
                                ? Fields.MEAN_CURVATURE
                                : display.gap().field());
        HeatMap colours = new HeatMap(new FieldValues(field, film), analysis.scale(field, role, plain));
        return of(film, colours, settings, tiling, cancellationCheck);
    }

    /** Takes a film that is already sampled, so the settings' surface and resolution do not matter. */
    public static ExportMesh of(
            FilmMesh film, HeatMap colours, MeshSettings settings, Tiling tiling, Runnable cancellationCheck) {
        settings.requireRoomFor(
                (long) film.triangles().triangles().size() * tiling.copies().size());
        TriangleMesh whole =
                tiling.repeat(film.triangles(), film.wires()).withoutCollapsedEdges(1e-9 * film.diameter());
        cancellationCheck.run();
        List<Segment> wires = tiling.copies().size() > 1
                ? tiling.wires()
                : film.wires().stream()
                        .flatMap(wire ->
                                Segment.chain(
                                        wire.size() - 1, k -> film.triangles().position(wire.get(k)))
                                        .stream())
                        .toList();
        Model model = Model.of(whole, wires, settings.dimensions(), cancellationCheck);
        return new ExportMesh(film, model, settings.thickness() > 0, colours, settings.millimetresPerModelUnit());
    }
}
