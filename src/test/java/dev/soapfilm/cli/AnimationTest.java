package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Pixels;
import dev.soapfilm.Saddle;
import dev.soapfilm.Tools;
import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Panel;
import dev.soapfilm.figure.picture.Animation;
import dev.soapfilm.figure.picture.AnimationSettings;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Motion;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import dev.soapfilm.solver.SolverSettings;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AnimationTest {
    private static final String ANIMATE = "animate -N 8 --size 81x60 --seconds 0.5 --fps 6 ";

    @TempDir
    Path folder;

    private static List<Layout> frames(Motion motion, Consumer<Display.Draft> change) {
        FilmScene scene =
                FilmScene.DEFAULT.withSolver(SolverSettings.DEFAULT.withN(12)).withDisplay(change);
        Animation animation = new Animation(
                Analysis.solve(scene),
                scene,
                new PictureSettings(200, 200, Background.WHITE, false),
                new AnimationSettings(motion, 1, 5),
                () -> {});
        return IntStream.range(0, 5)
                .mapToObj(index -> animation.frame(index).layout())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(
            value = Motion.class,
            names = {"MORPH", "STEPS"})
    void theSaddleBecomesTheFilmOnOneColourScale(Motion motion) {
        List<Panel> panels = frames(motion, display -> {
                    display.view = View.MEAN_CURVATURE;
                    display.subject = Subject.MINIMAL;
                    display.sharedScale = false;
                })
                .stream()
                .map(layout -> layout.cells().get(0).panel())
                .toList();
        assertThat(panels).map(panel -> panel.scale().high()).containsOnly(0.4);
        List<Double> heights = panels.stream()
                .map(panel -> panel.surface().single().position(16 * 65 + 16).z())
                .toList();
        assertThat(heights.get(0)).isCloseTo(0.375, within(1e-12));
        assertThat(heights.get(2))
                .isCloseTo(
                        motion == Motion.MORPH ? (0.375 + Saddle.FILM_POINT.z()) / 2 : Saddle.FILM_POINT.z(),
                        within(motion == Motion.MORPH ? 1e-6 : 1e-3));
        assertThat(heights.get(4)).isCloseTo(Saddle.FILM_POINT.z(), within(1e-6));
    }

    @Test
    void aGifLoopsForItsWholeLengthAndHoldsTheFramesOfTheFolder() throws IOException {
        Cli.line(ANIMATE + "-o", folder + "/frames/").succeeded();
        assertThat(folder.resolve("frames").toFile().list())
                .containsExactlyInAnyOrder("frame-00001.png", "frame-00002.png", "frame-00003.png");
        Cli.line(ANIMATE + "-o", folder.resolve("a.gif")).succeeded();
        assertThat(Files.readString(folder.resolve("a.gif"), ISO_8859_1)).contains("NETSCAPE2.0\3\1\0\0");
        javax.imageio.ImageReader reader =
                ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(
                ImageIO.createImageInputStream(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("a.gif")))));
        assertThat(reader.getNumImages(true)).isEqualTo(3);
        List<String> delays = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            IIOMetadataNode tree =
                    (IIOMetadataNode) reader.getImageMetadata(k).getAsTree("javax_imageio_gif_image_1.0");
            delays.add(((IIOMetadataNode)
                            tree.getElementsByTagName("GraphicControlExtension").item(0))
                    .getAttribute("delayTime"));
            assertThat(meanDifference(reader.read(k), k + 1))
                    .as("under one level in each of three channels")
                    .isLessThan(3);
        }
        assertThat(delays).containsExactly("17", "16", "17");
        assertThat(Cli.line("animate -N 8 --size 81x60 --seconds 1 --fps 2 -o", folder + "/frames/")
                        .err())
                .contains("longer animation");
    }

    private double meanDifference(BufferedImage image, int frame) throws IOException {
        BufferedImage png = ImageIO.read(
                folder.resolve("frames/frame-0000" + frame + ".png").toFile());
        return IntStream.range(0, 81 * 60)
                .map(k -> Pixels.difference(png.getRGB(k % 81, k / 81), image.getRGB(k % 81, k / 81)))
                .average()
                .orElseThrow();
    }

    @Test
    void ffmpegPlaysTheVideoInItsTrueColours() throws Exception {
        Cli.line(ANIMATE + "-o", folder + "/frames/").succeeded();
        Cli.line(ANIMATE + "-o", folder.resolve("a.mp4")).succeeded();
        assertThat(Tools.run(
                                folder,
                                "",
                                "ffprobe -v error -count_frames -show_entries stream=codec_name,width,height,duration,nb_read_frames -of csv a.mp4"
                                        .split(" ", -1))
                        .output()
                        .strip())
                .isEqualTo("stream,h264,82,60,0.500000,3");
        assertThat(Tools.run(
                                folder,
                                "",
                                "ffmpeg -v error -i a.mp4 -sws_flags accurate_rnd+full_chroma_int read%d.png"
                                        .split(" ", -1))
                        .output())
                .isEmpty();
        assertThat(meanDifference(ImageIO.read(folder.resolve("read3.png").toFile()), 3))
                .isLessThan(9);
    }

    @Test
    void aVideoStatesItsLevelAndStartsWithItsIndex() throws Exception {
        Path video = folder.resolve("a.mp4");
        // The picture has 4224 macroblocks, which 60 times a second are too many for level 4.1.
        Cli.line("animate -N 6 --layers grid --size 1056x1024 --fps 60 --seconds 0.034 -o", video)
                .succeeded();
        String probe = "ffprobe -v error -count_frames -show_entries stream=level,nb_read_frames -of csv a.mp4";
        assertThat(Tools.run(folder, "", probe.split(" ", -1)).output().strip()).isEqualTo("stream,42,2");
        assertThat(Files.readString(video, StandardCharsets.ISO_8859_1)).containsSubsequence("ftyp", "moov", "mdat");
    }

    @Test
    @Tag("slow")
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptLeavesTheFolderAsItWas() throws Exception {
        Path old = Files.writeString(folder.resolve("frame-00001.png"), "old");
        Process run = Cli.process("64m", "animate", "-N", 6, "--size", "80x60", "--seconds", 600, "-o", folder)
                .start();
        try {
            while (framesGathered() < 3) {
                assertThat(run.waitFor(20, TimeUnit.MILLISECONDS))
                        .as("it ended early")
                        .isFalse();
            }
        } finally {
            // Java treats this signal as it does Ctrl-C's.
            run.toHandle().destroy();
        }
        assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .doesNotContain("Exception", "Cannot");
        run.waitFor();
        assertThat(folder.toFile().list()).containsExactly("frame-00001.png");
        assertThat(old).hasContent("old");
    }

    private int framesGathered() {
        return Stream.of(folder.toFile().listFiles(File::isDirectory))
                .mapToInt(hidden -> hidden.list().length)
                .sum();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-o a.avi|must end in .gif or .mp4",
                "--motion wobble -o a.gif|choose from turntable",
                "--seconds 0 -o a.gif|above 0",
                "--seconds 601 -o a.gif|at most 600",
                "--seconds 0.04 -o a.gif|two frames",
                "--fps 0 -o a.gif|from 1 to 60",
                "--fps 61 -o a.mp4|from 1 to 60",
                "--fps 51 -o a.gif|at most 50",
                "--transparent -o a.mp4|transparency",
                "--size 4098x100 -o a.mp4|at most 4096",
                "--size 4096x4096 -o a.mp4|4096 x 2304",
                "--size 4096x2304 --fps 60 -o a.mp4|at most 56 frames",
                "--method exact --motion steps -o a.gif|takes no steps",
                "-o pom.xml/|not a folder"
            })
    void badRequestsAreRefusedInOneLine(String options, String cause) {
        String[] parts = options.split("-o ", -1);
        Cli run =
                Cli.line("animate " + parts[0] + "-o", parts[1].startsWith("a.") ? folder.resolve(parts[1]) : parts[1]);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }
}
