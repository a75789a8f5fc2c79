package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.io.lesson.Lesson;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Save replaces only the file that the scene on show belongs to, and Undo brings back what was replaced. */
class LostWorkIT extends WindowFixture {
    @Test
    void whateverReplacesTheSceneIsUntitledAndCanBeUndone() throws IOException {
        Path mine = opened("mine.json", Preset.FIG5.scene());
        Driver.run(() -> driver.bench.showView(View.OVERLAY));
        FilmScene edited = driver.scene();
        Path points = Files.writeString(home.resolve("points.txt"), "0 0 0\n3 0 1\n3 2 0\n0 2 1\n");
        List<Runnable> replacements = List.of(
                () -> Driver.run(() -> driver.bench.model.loadInBackground(Preset.DART::galleryScene)),
                () -> driver.menu("New"),
                () -> Driver.run(() -> driver.window.documents.open(points)),
                () -> driver.startLesson(Lesson.offered().get(0).title()));
        for (Runnable replace : replacements) {
            awaitTitle("mine.json * – Soapfilm");
            replace.run();
            awaitTitle("Soapfilm");
            assertThat(Driver.get(() -> driver.bench.model.document().file())).isEmpty();
            driver.menu("Undo");
            assertThat(driver.scene().withCamera(edited.camera())).isEqualTo(edited);
        }
        assertThat(SceneFile.open(mine)).isEqualTo(Preset.FIG5.scene());
    }

    @Test
    void undoingAnOpenGoesBackToTheEarlierFile() {
        Path first = opened("first.json", Preset.FIG5.scene());
        Driver.run(() -> driver.bench.showView(View.OVERLAY));
        Path second = opened("second.json", Preset.DART.scene());
        driver.menu("Undo");
        driver.shortcut(KeyCode.S);
        awaitTitle("first.json – Soapfilm");
        assertThat(SceneFile.open(first).display().view()).isEqualTo(View.OVERLAY);
        assertThat(SceneFile.open(second)).isEqualTo(Preset.DART.scene());
        driver.menu("Redo");
        awaitTitle("second.json – Soapfilm");
    }

    @Test
    void aPresetChosenWhileASaveIsUnderWayStaysUntitled() {
        Path file = home.resolve("slow.json");
        Driver.run(() -> {
            driver.window.documents.save(file);
            driver.bench.model.load(Preset.DART.scene());
        });
        Driver.await("the save", () -> !driver.window.documents.recent.isEmpty());
        assertThat(Driver.get(() -> driver.bench.model.document().file())).isEqualTo(Optional.empty());
        driver.menu("Undo");
        awaitTitle("slow.json – Soapfilm");
    }

    @Test
    void aSceneNamedOnTheCommandLineCanBeUndoneToTheLastOne() {
        driver.close();
        driver = new Driver(new Startup(Preset.DART.scene(), null, Preset.FIG5.scene(), renderer(), home, "", true));
        driver.menu("Undo");
        assertThat(driver.scene()).isEqualTo(Preset.FIG5.scene());
    }

    private Path opened(String name, FilmScene scene) {
        Path file = home.resolve(name);
        SceneFile.save(file, scene);
        Driver.run(() -> driver.window.documents.open(file));
        awaitTitle(name + " – Soapfilm");
        return file;
    }

    private void awaitTitle(String title) {
        Driver.await(title, () -> title.equals(driver.window.stage.getTitle()));
    }
}
