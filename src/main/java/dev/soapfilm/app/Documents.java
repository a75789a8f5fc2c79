package dev.soapfilm.app;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.boundary.BoundaryFile;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.BoundaryText;
import dev.soapfilm.scene.Camera;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.shape.CornerLoop;
import dev.soapfilm.scene.shape.Handle;
import dev.soapfilm.scene.shape.LoopShape;
import dev.soapfilm.scene.shape.PointLoop;
import dev.soapfilm.text.CornerText;
import dev.soapfilm.text.PointList;
import dev.soapfilm.wire.Wireframes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The scene as a document: open, save, recent files, drops and the clipboard. */
final class Documents {
    private static final int RECENT = 8;

    final ObservableList<String> recent = FXCollections.observableArrayList();

    private final Stage stage;
    private final Workbench bench;
    private final FileWork files;

    /** Where Save writes; a picture is never that. */
    private @Nullable Path file;

    private FilmScene saved;

    Documents(Stage stage, Workbench bench, FileWork files) {
        this.stage = stage;
        this.bench = bench;
        this.files = files;
        saved = bench.model.scene();
        bench.model.watch(scene -> scene.withCamera(Camera.DEFAULT), changed -> retitle());
    }

    void open() {
        files.chooseToOpen(
                        "Open a scene or a boundary",
                        "Scenes, exported pictures and boundaries",
                        "*.json",
                        "*.png",
                        "*.obj",
                        "*.dxf",
                        "*.csv",
                        "*.txt",
                        "*.xyz")
                .ifPresent(this::open);
    }

    void open(Path chosen) {
        files.run(
                "Not opened",
                () -> BoundaryFile.isScene(chosen)
                        ? opening(chosen, SceneFile.open(chosen))
                        : taking(BoundaryFile.read(chosen)),
                Runnable::run);
    }

    private Runnable opening(Path source, FilmScene scene) {
        return () -> {
            bench.model.load(scene);
            adopt(source, scene);
        };
    }

    /** Reads the loops here, and returns the edit for the JavaFX thread. */
    private Runnable taking(List<PointList> loops) {
        BoundaryText text = new BoundaryText();
        loops.forEach(text::add);
        Boundary read = text.over(Boundary.DEFAULT);
        return () -> {
            bench.model.change(scene -> scene.withBoundary(scene.boundary().replacedBy(read)), Framing.FACE);
            bench.notice.set(new Workbench.Notice(String.join(" ", text.notices()), false));
        };
    }

    void adopt(Path source, FilmScene scene) {
        file = FileProblem.extension(source).equals("json") ? source : null;
        saved = scene;
        String name = source.toAbsolutePath().normalize().toString();
        recent.setAll(Stream.concat(Stream.of(name), recent.stream())
                .distinct()
                .limit(RECENT)
                .toList());
        retitle();
    }

    void startAfresh() {
        file = null;
        bench.model.load(FilmScene.DEFAULT);
        retitle();
    }

    void save() {
        Optional.ofNullable(file).ifPresentOrElse(this::save, this::saveAs);
    }

    void saveAs() {
        files.chooseToSave("Save the scene", "scene", "json").ifPresent(this::save);
    }

    void save(Path target) {
        FilmScene scene = bench.model.scene();
        files.write(target, job -> SceneFile.save(target, scene), () -> adopt(target, scene));
    }

    void copyCorners() {
        Boundary boundary = bench.model.scene().boundary();
        LoopShape loop = boundary.hasLoops() ? boundary.loops().loops().get(bench.edits.pickedLoop()) : null;
        List<Vec3> points = loop instanceof PointLoop samples
                ? samples.points()
                : loop instanceof CornerLoop corners
                        ? corners.corners()
                        : loop != null
                                ? Wireframes.of(loop.wire()).points()
                                : boundary.handles().stream()
                                        .map(Handle::position)
                                        .toList();
        String unit = boundary.unit() == null ? "" : " " + boundary.unit().key();
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        points.stream()
                                .map(p -> p.x() + unit + "\t" + p.y() + unit + "\t" + p.z() + unit + "\n")
                                .collect(Collectors.joining())));
        bench.notice.set(new Workbench.Notice("Copied the corners", false));
    }

    /** Takes a file or corners, from the clipboard or from a drop. */
    void take(Clipboard source) {
        if (source.hasFiles() && !source.getFiles().isEmpty()) {
            open(source.getFiles().get(0).toPath());
            return;
        }
        String text = Objects.requireNonNullElse(source.getString(), "");
        bench.attempt(() -> taking(List.of(CornerText.read(text))).run());
    }

    void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            take(event.getDragboard());
            event.setDropCompleted(true);
        });
    }

    private void retitle() {
        boolean edited =
                file != null && !bench.model.scene().withCamera(saved.camera()).equals(saved);
        stage.setTitle(file == null ? "Soapfilm" : file.getFileName() + (edited ? " *" : "") + " – Soapfilm");
    }
}
