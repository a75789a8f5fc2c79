package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.figure.Study;
import dev.soapfilm.io.PngFile;
import dev.soapfilm.mesh.Tiling;
import dev.soapfilm.raster.PictureSettings;
import dev.soapfilm.raster.Pictures;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.View;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a picture. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Draw a PNG picture; needs no display.",
        footer = {
            "%nExample:",
            "  soapfilm render -r 2 -d 1 --view difference --size 3840x2160 --caption -o difference.png"
        })
final class RenderCommand implements Callable<Integer> {
    private final Streams streams;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.png",
            description = "The picture to write.")
    private Path output = Path.of("");

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Option(names = "--caption", description = "Add a line with r, d, N and the areas.")
    private boolean caption;

    @Mixin
    private ViewOptions view = new ViewOptions();

    @Mixin
    private SceneOptions options = new SceneOptions();

    RenderCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        PictureSettings settings = picture.settings(output, caption);
        FilmScene scene = view.over(options.scene());
        Study study = Study.solve(scene);
        PngFile.write(output, Pictures.render(study, scene, settings), scene);
        streams.say(
                Tiling.grow(scene.boundary().wire(), scene.display().periodic()).remark());
        if (scene.display().view() == View.ERROR && study.exact() == null) {
            streams.say("The exact method cannot solve this boundary, so the picture shows no error.");
            return Main.NOT_CONVERGED;
        }
        return streams.report(requireNonNull(study.solution()));
    }
}
