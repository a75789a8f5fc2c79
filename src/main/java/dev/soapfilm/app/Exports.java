package dev.soapfilm.app;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.app.dialog.Dialogs;
import dev.soapfilm.app.dialog.ImageDialog;
import dev.soapfilm.app.dialog.MeshDialog;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.Plot;
import dev.soapfilm.figure.Study;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.CsvOutput;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.PngFile;
import dev.soapfilm.io.mesh.ExportMesh;
import dev.soapfilm.io.mesh.MeshSettings;
import dev.soapfilm.mesh.Tiling;
import dev.soapfilm.raster.Background;
import dev.soapfilm.raster.PictureSettings;
import dev.soapfilm.raster.Pictures;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solver.Solution;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;

/** Pictures, meshes and plots on their way out of the window. Each takes the scene as it is when asked for. */
final class Exports {
    private final Window owner;
    private final Workbench bench;
    private final FileWork files;

    Exports(Window owner, Workbench bench, FileWork files) {
        this.owner = owner;
        this.bench = bench;
        this.files = files;
    }

    void image() {
        FilmScene scene = bench.model.scene();
        Supplier<Study> study = bench.study();
        new ImageDialog(owner, scene, study).show(settings -> files.chooseToSave("Export image", "soapfilm", "png")
                .ifPresent(file -> image(file, scene, study, settings)));
    }

    void image(Path file, FilmScene scene, Supplier<Study> study, PictureSettings settings) {
        files.write(file, () -> PngFile.write(file, Pictures.render(study.get(), scene, settings), scene), () -> {});
    }

    void copyImage() {
        FilmScene scene = bench.model.scene();
        Supplier<Study> study = bench.study();
        PictureSettings settings = new PictureSettings(1600, 1200, Background.of(bench.theme.get()), false);
        files.run("Not copied", () -> Dialogs.toImage(Pictures.render(study.get(), scene, settings)), image -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
            bench.notice.set(new Workbench.Notice("Copied the picture", false));
        });
    }

    void mesh() {
        FilmScene scene = bench.model.scene();
        Supplier<Study> study = bench.study();
        Tiling tiling = Tiling.grow(scene.boundary().wire(), scene.display().periodic());
        MeshDialog.show(owner, tiling, scene.display().periodic(), (format, settings) -> files.chooseToSave(
                        "Export mesh", "soapfilm", format.key())
                .ifPresent(file -> files.write(
                        file,
                        () -> format.write(
                                file, new ExportMesh(solved(study, settings), scene.display(), settings, tiling)),
                        () -> {})));
    }

    void plots(List<Plot> plots) {
        files.chooseToSave("Export plot", "plot", "png", "csv").ifPresent(file -> plots(file, plots));
    }

    void plots(Path file, List<Plot> plots) {
        Runnable asCsv = () -> AtomicFile.writeText(file, CsvOutput.of(plots));
        Runnable asPng = () -> PngFile.write(file, Pictures.render(plots), null);
        files.write(file, FileProblem.extension(file).equals("csv") ? asCsv : asPng, () -> {});
    }

    private static Study solved(Supplier<Study> supplier, MeshSettings settings) {
        Study study = supplier.get();
        Solution solution = requireNonNull(study.solution());
        if (!solution.converged() && !settings.bilinear()) {
            throw new BadInputException(solution.remark());
        }
        return study;
    }
}
