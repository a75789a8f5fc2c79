package dev.soapfilm.app;

import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.app.dialog.AnimationDialog;
import dev.soapfilm.app.dialog.Dialogs;
import dev.soapfilm.app.dialog.ImageDialog;
import dev.soapfilm.app.dialog.MeshDialog;
import dev.soapfilm.app.model.AnalysisSource;
import dev.soapfilm.app.model.Job;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.picture.Animation;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.figure.picture.Pictures;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.animation.AnimationFormat;
import dev.soapfilm.io.csv.PlotCsv;
import dev.soapfilm.io.image.PictureFormat;
import dev.soapfilm.io.lesson.Lesson;
import dev.soapfilm.io.mesh.ExportMesh;
import dev.soapfilm.io.mesh.MeshFormat;
import dev.soapfilm.io.mesh.MeshSettings;
import dev.soapfilm.io.mesh.MeshSubject;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.io.web.PageStyle;
import dev.soapfilm.io.web.WebPage;
import dev.soapfilm.solve.periodic.Tiling;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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
        AnalysisSource source = bench.analysis();
        ImageDialog.show(
                owner, source, (format, settings) -> files.chooseToSave("Export image", "soapfilm", format.key())
                        .ifPresent(file -> image(file, source, settings)));
    }

    void image(Path file, AnalysisSource source, PictureSettings settings) {
        files.write(
                file,
                job -> {
                    Picture picture = Pictures.of(source.get(job), source.scene(), settings, job::throwIfCancelled);
                    PictureFormat.of(file)
                            .write(file, picture, SceneFile.pngText(source.scene()), job::throwIfCancelled);
                },
                () -> {});
    }

    void animation() {
        AnalysisSource source = bench.analysis();
        AnimationDialog.show(owner, source, bench.solver.outcome().analysis(), choice -> {
            Optional<Path> target = choice.format() == AnimationFormat.FOLDER
                    ? files.chooseFolder("Export animation")
                    : files.chooseToSave(
                            "Export animation", "soapfilm", choice.format().key());
            target.ifPresent(chosen -> animation(chosen, source, choice));
        });
    }

    void animation(Path target, AnalysisSource source, AnimationDialog.Choice choice) {
        files.write(
                target,
                job -> {
                    job.report(0);
                    Animation animation = new Animation(
                            source.get(job),
                            source.scene(),
                            choice.picture(),
                            choice.animation(),
                            job::throwIfCancelled);
                    choice.format().write(target, animation, job::report, job::throwIfCancelled);
                },
                () -> {});
    }

    void webPage() {
        AnalysisSource source = bench.analysis();
        files.chooseToSave("Export web page", "soapfilm", "html").ifPresent(file -> webPage(file, source));
    }

    void webPage(Lesson lesson) {
        files.chooseToSave("Export the lesson as a web page", "lesson", "html")
                .ifPresent(file -> files.write(
                        file,
                        job -> WebPage.of(lesson, PageStyle.USUAL, job).write(file, job::throwIfCancelled),
                        () -> {}));
    }

    void webPage(Path file, AnalysisSource source) {
        files.write(
                file,
                job -> WebPage.of(source.scene(), source.get(job), PageStyle.USUAL, job)
                        .write(file, job::throwIfCancelled),
                () -> {});
    }

    void copyImage() {
        AnalysisSource source = bench.analysis();
        PictureSettings settings = new PictureSettings(1600, 1200, Background.of(bench.shownTheme()), false);
        files.runCancellably(
                "Copying the picture",
                "Not copied",
                job -> Dialogs.toImage(Dialogs.draw(source, settings, job)),
                image -> {
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                    bench.notice.set(new Workbench.Notice("Copied the picture", false));
                });
    }

    void mesh() {
        AnalysisSource source = bench.analysis();
        files.run(
                "Not exported",
                () -> MeshSubject.of(source.scene()),
                subject -> MeshDialog.show(owner, bench, source, subject, (format, settings) -> files.chooseToSave(
                                "Export mesh", "soapfilm", format.key())
                        .ifPresent(file -> mesh(file, source, subject.tiling(), format, settings))));
    }

    void mesh(Path file, AnalysisSource source, Tiling tiling, MeshFormat format, MeshSettings settings) {
        files.runCancellably(
                "Writing " + file.getFileName(),
                "Not saved",
                job -> {
                    ExportMesh mesh = source.mesh(tiling, settings, job);
                    format.write(file, mesh, job::throwIfCancelled);
                    return format.remark(mesh);
                },
                remark -> bench.notice.set(
                        new Workbench.Notice("Saved " + file + (remark.isEmpty() ? "" : ". " + remark), false)));
    }

    /** The ending is chosen beforehand, since GTK's file chooser keeps the suggested name whichever type is picked in it. */
    void plots(List<Plot> plots, String ending) {
        files.chooseToSave("Export plot", "plot", ending).ifPresent(file -> plots(file, plots));
    }

    void plots(Path file, List<Plot> plots) {
        Consumer<Job> asCsv = job -> AtomicFile.writeText(file, PlotCsv.of(plots));
        Consumer<Job> asPicture =
                job -> PictureFormat.of(file).write(file, Pictures.of(plots), "", job::throwIfCancelled);
        files.write(file, FileProblem.extension(file).equals("csv") ? asCsv : asPicture, () -> {});
    }
}
