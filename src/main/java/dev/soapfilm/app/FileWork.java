package dev.soapfilm.app;

import dev.soapfilm.app.dialog.Dialogs;
import dev.soapfilm.app.model.Job;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.FileProblem;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks for files, and reads and writes them in order on one background thread. */
final class FileWork {
    private final Window owner;
    private final Workbench bench;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> new Thread(work, "files"));
    private @Nullable File folder;

    FileWork(Window owner, Workbench bench) {
        this.owner = owner;
        this.bench = bench;
    }

    /** Runs the work, then hands its result to the JavaFX thread; bad input becomes a dialog with this title. */
    <T> void run(String failureTitle, Supplier<T> work, Consumer<T> then) {
        thread.execute(() -> {
            try {
                T result = work.get();
                Platform.runLater(() -> then.accept(result));
            } catch (BadInputException e) {
                Platform.runLater(() -> {
                    bench.notice.set(Workbench.Notice.NONE);
                    Dialogs.message(owner, failureTitle, e.getMessage());
                });
            }
        });
    }

    /** Runs work in the background, which the status bar shows under this name, with Cancel. */
    <T> void runCancellably(String name, String failureTitle, Function<Job, T> work, Consumer<T> then) {
        Job job = new Job(name);
        bench.jobs.add(job);
        run(
                failureTitle,
                () -> {
                    try {
                        job.throwIfCancelled();
                        return Optional.of(work.apply(job));
                    } catch (CancellationException e) {
                        return Optional.<T>empty();
                    } finally {
                        Platform.runLater(() -> bench.jobs.remove(job));
                    }
                },
                result ->
                        result.ifPresentOrElse(then, () -> bench.notice.set(new Workbench.Notice("Cancelled", false))));
    }

    void write(Path file, Consumer<Job> writing, Runnable then) {
        runCancellably(
                "Writing " + file.getFileName(),
                "Not saved",
                job -> {
                    writing.accept(job);
                    return file;
                },
                written -> {
                    bench.notice.set(new Workbench.Notice("Saved " + written, false));
                    then.run();
                });
    }

    /** For work whose failure is worth a line in the status bar and no more. */
    void inBackground(Runnable work) {
        thread.execute(() -> {
            try {
                work.run();
            } catch (BadInputException e) {
                Platform.runLater(() -> bench.notice.set(new Workbench.Notice(e.getMessage(), true)));
            }
        });
    }

    Optional<Path> chooseToOpen(String title, String kind, List<String> endings) {
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters().addAll(FileFilters.toOpen(System.getProperty("os.name"), kind, endings));
        return remembered(chooser.showOpenDialog(owner));
    }

    Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        return remembered(chooser.showDialog(owner));
    }

    /** Adds the ending if the name lacks it, unless that would replace a file that the user was not warned of. */
    Optional<Path> chooseToSave(String title, String name, String ending) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(name + "." + ending);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(ending.toUpperCase(Locale.ROOT), "*." + ending));
        return remembered(chooser.showSaveDialog(owner)).flatMap(file -> {
            if (FileProblem.extension(file).equals(ending)) {
                return Optional.of(file);
            }
            Path completed = file.resolveSibling(file.getFileName() + "." + ending);
            if (Files.exists(completed)) {
                Dialogs.message(owner, "Not saved", completed + " exists. Choose it by its full name to replace it.");
                return Optional.empty();
            }
            return Optional.of(completed);
        });
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File file) {
        folder = file == null ? folder : file.getParentFile();
        return Optional.ofNullable(file).map(File::toPath);
    }

    /** Runs this after everything that is queued, so that closing the window loses no file. */
    void finish(Runnable last) {
        thread.execute(last);
        thread.shutdown();
    }
}
