package dev.soapfilm.io.mesh;

import dev.soapfilm.figure.ColourScale;
import dev.soapfilm.figure.Field;
import dev.soapfilm.figure.Sheet;
import dev.soapfilm.figure.Study;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.mesh.Solid;
import dev.soapfilm.mesh.Tiling;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.GapMeasure;
import dev.soapfilm.scene.View;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A true, unexaggerated mesh with its fields and colours. */
public final class ExportMesh {
    static final List<String> FIELD_NAMES =
            List.of("distance", "height_difference", "mean_curvature", "gaussian_curvature");

    private static final List<Field> FIELDS =
            List.of(Field.GAP, Field.GAP, Field.MEAN_CURVATURE, Field.GAUSSIAN_CURVATURE);

    final TriangleMesh mesh;
    final Sheet sheet;
    final boolean solid;
    private final List<double[]> values;
    private final int coloured;
    private final ColourScale scale;

    /** The colours follow the display's view where that shows a field that this surface has. */
    public ExportMesh(Study study, Display display, MeshSettings settings, Tiling tiling) {
        Display plain = Display.DEFAULT.edit(draft -> {
            draft.gap = display.gap();
            draft.sharedScale = display.sharedScale();
        });
        Surface surface = settings.bilinear() ? study.bilinear() : study.film(plain);
        sheet = new Sheet(surface, settings.resolution());
        solid = settings.thickness() > 0;
        TriangleMesh whole = tiling.repeat(sheet.mesh(1), settings.resolution())
                .withoutCollapsedEdges(1e-9 * surface.boundary().diameter());
        mesh = solid ? Solid.thicken(whole, settings.thickness()) : whole;
        values = List.of(
                sheet.gap(GapMeasure.DISTANCE),
                sheet.gap(GapMeasure.HEIGHT),
                sheet.meanCurvature(),
                sheet.gaussianCurvature());
        if (display.view() == View.GAUSSIAN_CURVATURE) {
            coloured = 3;
        } else if (display.view() == View.MEAN_CURVATURE || settings.bilinear()) {
            coloured = 2;
        } else {
            coloured = display.gap() == GapMeasure.HEIGHT ? 1 : 0;
        }
        scale = FIELDS.get(coloured).scale(study, plain, surface);
    }

    int colour(Vertex vertex) {
        return scale.colour(field(coloured, vertex));
    }

    String describeColours() {
        return "colours show " + FIELD_NAMES.get(coloured) + " from " + scale.low() + " to " + scale.high();
    }

    /** The values of {@link #FIELD_NAMES}, joined. */
    String fields(Vertex vertex, String separator) {
        return IntStream.range(0, FIELDS.size())
                .mapToObj(k -> String.valueOf(field(k, vertex)))
                .collect(Collectors.joining(separator));
    }

    private double field(int index, Vertex vertex) {
        return FIELDS.get(index).at(vertex, values.get(index));
    }
}
