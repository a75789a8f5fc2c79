package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.io.lesson.Lesson;
import dev.soapfilm.io.scene.SceneFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be told of an exported web page without a browser. */
class WebPageTest {
    static final String LESSON =
            """
            {"format": "soapfilm-lesson", "version": 2,
             "title": "</script><img src=x onerror=alert(1)> & {{style}} π",
             "steps": [
              {"text": "The saddle has {bilinear-area}.", "scene": {"display": {"view": "bilinear"}}},
              {"text": "</script><img src=x onerror=alert(1)> & π", "plot": "residual",
               "scene": {"display": {"view": "minimal"}}}]}
            """;

    @TempDir
    Path folder;

    @Test
    void aPageOpensAsTheSceneThatAPictureOpensAs() throws IOException {
        String scene = "--curve cos(t),sin(t),cos(2t)/π -N 12 --look soap --azimuth 20 -o";
        Path page = folder.resolve("film.HTML"), picture = folder.resolve("film.png");
        Cli.line("export " + scene, page, "--title", "</title></script>").succeeded();
        Cli.line("render --size 16x16 " + scene, picture).succeeded();
        assertThat(SceneFile.open(page)).isEqualTo(SceneFile.open(picture));
        assertThat(Cli.run("solve", page, "--json").succeeded().json().get("minimalArea"))
                .isNotNull()
                .isEqualTo(Cli.run("solve", picture, "--json").json().get("minimalArea"));

        String html = Files.readString(page);
        assertThat(Files.size(page)).isLessThan(3_000_000);
        assertThat(html)
                .contains("<h1>&lt;/title&gt;&lt;/script&gt;</h1>", "three.js authors", "Permission is hereby granted");
        assertThat(Pattern.compile("(src|href)=\"(?!data:)").matcher(html).find())
                .isFalse();
    }

    @Test
    void aLessonsPageOpensAsThatLessonAndAsItsFirstScene() throws IOException {
        Path source = Files.writeString(folder.resolve("lesson.json"), LESSON), page = folder.resolve("lesson.html");
        Cli.run("export", source, "-o", page).succeeded();
        Lesson lesson = Lesson.open(source), again = Lesson.open(page);
        assertThat(again.title()).isEqualTo(lesson.title()).startsWith("</script>");
        assertThat(again.pages()).isEqualTo(lesson.pages());
        assertThat(SceneFile.open(page)).isEqualTo(lesson.pages().get(0).scene());
        assertThat(Files.readString(page)).doesNotContain("<img src=x");
        assertThat(Cli.run("export", source, "-N", 8, "-o", page).err()).contains("A lesson has its own scenes", "-N");
    }

    @Test
    void aMeshThatWouldMakeThePageTooLargeIsMadeCoarser() throws IOException {
        Path page = folder.resolve("gyroid.html");
        Cli.line("export --preset gyroid --cells 4 -o", page).succeeded();
        assertThat(Files.size(page)).isLessThan(3_000_000);
    }

    @Test
    void aPageFromElsewhereIsRefused() throws IOException {
        Path page = Files.writeString(folder.resolve("other.html"), "<!DOCTYPE html><p>Hello");
        assertThatThrownBy(() -> SceneFile.open(page)).hasMessageContaining("carries no scene");
    }

    @ParameterizedTest
    @CsvSource({
        "a.html, --thickness 1, A web page is no mesh",
        "a.obj, --look glass, A mesh is no web page",
        "a.html, --background transparent, white or dark",
        "a.html, --preset gyroid --motion morph, no other surface"
    })
    void anOptionWithNoMeaningIsRefused(String name, String options, String cause) {
        Cli refused = Cli.line("export " + options + " -o", folder.resolve(name));
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
        assertThat(folder.resolve(name)).doesNotExist();
    }
}
