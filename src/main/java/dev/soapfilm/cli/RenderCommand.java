package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.periodic.Tiling;
import dev.soapfilm.picture.PictureSettings;
import dev.soapfilm.picture.Pictures;
import dev.soapfilm.render.raster.Images;
import dev.soapfilm.scene.FilmScene;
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
        Analysis analysis = Analysis.solve(scene);
        SceneFile.savePicture(
                output, Images.of(Pictures.of(analysis, scene, settings, () -> {}), () -> {}), scene, () -> {});
        streams.say(
                Tiling.grow(scene.boundary().quadrilateral(), scene.display().periodic())
                        .remark());
        if (scene.display().needsExactSurface() && analysis.exact() == null) {
            streams.say("The exact method cannot solve this boundary, so the picture shows no error.");
            return Main.NOT_CONVERGED;
        }
        return streams.report(requireNonNull(analysis.solution()));
    }
}
