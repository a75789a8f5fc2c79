package dev.soapfilm.io.mesh;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.conjugate.AssociateFamily;
import dev.soapfilm.film.field.Field;
import dev.soapfilm.film.field.FieldRanges;
import dev.soapfilm.film.field.FieldValues;
import dev.soapfilm.film.field.Fields;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.solid.Block;
import dev.soapfilm.mesh.solid.Model;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.View;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solve.periodic.CrystalSurface;
import dev.soapfilm.solve.periodic.Tiling;
import java.util.List;

/** The one way from a scene to the content of a mesh file, for the window and the command line alike. */
public final class MeshExport {
    private MeshExport() {}

    /** The colours follow the display's view where that shows a field that this surface has. */
    public static ExportMesh of(
            Analysis analysis, Display display, MeshSettings settings, Tiling tiling, Runnable cancellationCheck) {
        CrystalSurface cube = analysis.boundary().crystal().orElse(null);
        if (cube != null) {
            return of(cube.crystal(), cube.cells(), settings, cancellationCheck);
        }
        double bend = display.bend();
        analysis.requireMeaning(display.edit(draft -> {
            draft.view = settings.bilinear() ? View.BILINEAR : View.MINIMAL;
            draft.exaggeration = 1;
        }));
        if (bend != 0 && settings.bilinear()) {
            throw new BadInputException("Only the minimal surface can be bent, not the bilinear patch.");
        }

        Display plain = Display.DEFAULT.edit(draft -> draft.sharedScale = display.sharedScale());
        Role role = settings.bilinear() ? Role.COMPARISON : Role.FILM;
        FilmMesh unbent = analysis.weldedMesh(role, settings.resolution(), cancellationCheck);
        FilmMesh film = bend == 0
                ? unbent
                : AssociateFamily.of(unbent, cancellationCheck).at(bend);

        Field usual = settings.bilinear() || !film.bubbles().isEmpty()
                ? Fields.MEAN_CURVATURE
                : film.hasGap() ? display.gap().field() : Fields.GAUSSIAN_CURVATURE;
        Field field = display.view().ownField().orElse(usual);
        HeatMap colours = new HeatMap(new FieldValues(field, film), analysis.scale(field, role, plain));
        return of(film, colours, settings, tiling, cancellationCheck);
    }

    /** A cube of a crystal, coloured by its Gaussian curvature. The remark of a solid gives its share of the cube. */
    public static ExportMesh of(Crystal crystal, int cells, MeshSettings settings, Runnable cancellationCheck) {
        Crystal.requireCells(cells);
        boolean solid = settings.thickness() > 0;
        FilmMesh film = crystal.mesh(solid ? 1 : cells, settings.resolution(), cancellationCheck);
        Model model = solid
                ? Block.of(film.triangles(), cells, settings.dimensions(), cancellationCheck)
                : Model.of(film.triangles(), List.of(), settings.dimensions(), cancellationCheck);
        Field field = Fields.GAUSSIAN_CURVATURE;
        HeatMap colours = new HeatMap(
                new FieldValues(field, film),
                field.scale(new FieldRanges(film, () -> film, () -> film, false, FieldRanges.NOISE)));
        return new ExportMesh(film, model, solid, colours, settings.millimetresPerModelUnit());
    }

    /** Takes a film that is already sampled, so the settings' surface and resolution do not matter. */
    public static ExportMesh of(
            FilmMesh film, HeatMap colours, MeshSettings settings, Tiling tiling, Runnable cancellationCheck) {
        settings.requireRoomFor(
                (long) film.triangles().triangles().size() * tiling.copies().size());
        TriangleMesh whole = tiling.repeat(film.triangles(), film.wires())
                .withoutLoneVertices()
                .withoutCollapsedEdges(1e-9 * film.diameter());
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
