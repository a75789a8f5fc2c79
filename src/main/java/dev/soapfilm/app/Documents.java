package dev.soapfilm.app;

import dev.soapfilm.app.dialog.LoopDialog;
import dev.soapfilm.app.model.Document;
import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.boundary.BoundaryFile;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.BoundaryText;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.scene.part.SampledPart;
import dev.soapfilm.text.CornerText;
import dev.soapfilm.wire.drawing.Drawing;
import dev.soapfilm.wire.drawing.Joining;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;

/** The scene as a document: open, save, recent files, drops and the clipboard. */
final class Documents {
    private static final int RECENT = 8;
    private static final List<String> ENDINGS = Stream.concat(
                    Stream.of("json", "png", "html"), BoundaryFile.ENDINGS.stream())
            .toList();

    final ObservableList<String> recent = FXCollections.observableArrayList();

    private final Stage stage;
    private final Workbench bench;
    private final FileWork files;

    Documents(Stage stage, Workbench bench, FileWork files) {
        this.stage = stage;
        this.bench = bench;
        this.files = files;
        bench.model.documentProperty().subscribe(this::retitle);
        bench.model.watch(scene -> scene.withCamera(Camera.DEFAULT), changed -> retitle());
    }

    void open() {
        files.chooseToOpen("Open a scene or a boundary", "Scenes, exported pictures and boundaries", ENDINGS)
                .ifPresent(this::open);
    }

    void open(Path chosen) {
        files.run(
                "Not opened",
                () -> BoundaryFile.isScene(chosen)
                        ? opening(chosen, SceneFile.open(chosen))
                        : choosing(chosen, BoundaryFile.read(chosen, List.of())),
                Runnable::run);
    }

    private Runnable opening(Path source, FilmScene scene) {
        return () -> {
            Document opened = new Document();
            adopt(opened, source, scene);
            bench.model.load(scene, opened);
        };
    }

    /** Asks which loops are meant, unless the file holds one and nothing else. */
    private Runnable choosing(Path source, Drawing drawing) {
        Function<List<Integer>, Runnable> reading =
                loops -> taking(new BoundaryText().add(drawing.read(loops, Joining.AS_THEY_LOOK)), true);
        return drawing.size() == 1 && !drawing.isOpen()
                ? reading.apply(List.of())
                : () -> LoopDialog.show(
                        stage,
                        String.valueOf(source.getFileName()),
                        drawing,
                        loops -> files.run("Not opened", () -> reading.apply(loops), Runnable::run));
    }

    /** Makes the wire here, and returns the edit for the JavaFX thread. A file's loops start an untitled scene. */
    private Runnable taking(BoundaryText text, boolean fromFile) {
        Boundary read = text.boundary();
        return () -> {
            bench.model.change(
                    scene -> scene.withBoundary(read),
                    Framing.FACE,
                    fromFile ? new Document() : bench.model.document());
            bench.notice.set(new Workbench.Notice(String.join(" ", text.notices()), false));
        };
    }

    /** Save never writes to a picture. */
    void adopt(Document document, Path source, FilmScene scene) {
        if (FileProblem.extension(source).equals("json")) {
            document.storedAs(source, scene);
        }
        String name = source.toAbsolutePath().normalize().toString();
        recent.setAll(Stream.concat(Stream.of(name), recent.stream())
                .distinct()
                .limit(RECENT)
                .toList());
        retitle();
    }

    void startAfresh() {
        bench.model.load(FilmScene.DEFAULT);
    }

    void save() {
        bench.model.document().file().ifPresentOrElse(this::save, this::saveAs);
    }

    void saveAs() {
        files.chooseToSave("Save the scene", "scene", "json").ifPresent(this::save);
    }

    void save(Path target) {
        FilmScene scene = bench.model.scene();
        Document document = bench.model.document();
        files.write(target, job -> SceneFile.save(target, scene), () -> adopt(document, target, scene));
    }

    void copyCorners() {
        Boundary boundary = bench.model.scene().boundary();
        int part = bench.edits.pickedPart();
        if (part < 0) {
            bench.notice.set(new Workbench.Notice("There is no wire to copy.", true));
            return;
        }
        Part loop = boundary.parts().get(part);
        List<Vec3> points = loop instanceof SampledPart samples
                ? samples.points()
                : loop.corners().isEmpty() ? boundary.network(part).points() : loop.corners();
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
        bench.attempt(() ->
                taking(new BoundaryText().add(CornerText.read(text)), false).run());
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
        Document document = bench.model.document();
        String mark = document.isEdited(bench.model.scene()) ? " *" : "";
        stage.setTitle(
                document.file().map(file -> file.getFileName() + mark + " – ").orElse("") + "Soapfilm");
    }
}
