package dev.soapfilm.app.dialog;

import dev.soapfilm.app.model.AnalysisSource;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.ColouredMesh;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Floor;
import dev.soapfilm.figure.Panel;
import dev.soapfilm.figure.material.Matte;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.mesh.MeshSettings;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.solve.periodic.Tiling;
import dev.soapfilm.solver.SolveListener;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A picture of the very mesh that an export would hold, at a resolution that is quick to build. */
final class MeshPreview extends StackPane {
    private static final int SIDE = 360;
    private static final int MOST_RESOLUTION = 24;
    private static final long TYPING_MILLIS = 200;

    private final ImageView picture = new ImageView();
    private final Label waiting = Controls.label("Building the preview…", "caption");
    private final AnalysisSource source;
    private final Tiling tiling;
    private final Background background;

    MeshPreview(AnalysisSource source, Tiling tiling, Theme theme) {
        this.source = source;
        this.tiling = tiling;
        background = Background.of(theme);
        picture.setId("preview");
        picture.setAccessibleText("Preview of the mesh");
        picture.setFitWidth(SIDE);
        picture.setFitHeight(SIDE);
        picture.opacityProperty()
                .bind(Bindings.when(waiting.visibleProperty()).then(0.3).otherwise(1));
        getChildren().addAll(picture, waiting);
        getStyleClass().add("preview-frame");
        setMinSize(SIDE + 16, SIDE + 16);
    }

    /** Some faults show only once the mesh is being built, and {@code complain} hears of those. */
    void show(MeshSettings full, LatestTask task, Consumer<String> complain) {
        MeshSettings quick = new MeshSettings(
                full.bilinear(),
                Math.min(MOST_RESOLUTION, full.resolution()),
                full.dimensions(),
                full.millimetresPerUnit());
        waiting.setVisible(true);
        task.submit(ticket -> {
            ticket.linger(TYPING_MILLIS);
            try {
                Image image = draw(source.mesh(tiling, quick, ticket).triangles(), ticket);
                ticket.deliver(() -> show(image));
            } catch (BadInputException e) {
                ticket.deliver(() -> {
                    show(null);
                    complain.accept(e.getMessage());
                });
            }
        });
    }

    void show(@Nullable Image image) {
        picture.setImage(image);
        waiting.setVisible(false);
    }

    private Image draw(TriangleMesh mesh, SolveListener listener) {
        List<Vec3> points = mesh.vertices().stream().map(Vertex::position).toList();
        if (points.isEmpty()) {
            throw new BadInputException("There is no film to export.");
        }
        ColouredMesh coloured = new ColouredMesh(faceted(mesh), new Matte(Theme.FILM, Theme.FILM, null));
        Panel panel = new Panel("", List.of(coloured), List.of(), List.of(), List.of(), null, null, null);
        Figure figure = new Figure(
                source.scene().boundary().wireframe(),
                Floor.under(points),
                background.theme(),
                List.of(panel),
                List.of(),
                false,
                false);
        return Dialogs.thumbnail(figure, source.scene().camera().fitted(points), SIDE, SIDE, background, listener);
    }

    /** Sheets that meet share their vertices in a file, and smooth shading would smear their creases. */
    private static TriangleMesh faceted(TriangleMesh mesh) {
        List<Vertex> corners = mesh.triangles().stream()
                .flatMap(triangle -> Stream.of(triangle.a(), triangle.b(), triangle.c()))
                .map(mesh.vertices()::get)
                .toList();
        List<Triangle> apart = IntStream.range(0, mesh.triangles().size())
                .mapToObj(k -> new Triangle(3 * k, 3 * k + 1, 3 * k + 2))
                .toList();
        return new TriangleMesh(corners, apart).withFaceNormals();
    }
}
