package dev.soapfilm.io.boundary;

import static dev.soapfilm.io.boundary.SampleFiles.dxf;
import static dev.soapfilm.io.boundary.SampleFiles.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.BoundaryText;
import dev.soapfilm.wire.drawing.Joining;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file gives a finite wire or a refusal, and nothing else. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 80);
    private static final List<String> WORDS = List.of(
            "0",
            "1",
            "-1",
            "2",
            "3",
            "0.5",
            "1e-9",
            "1e59",
            "1e299",
            "-1e-300",
            "2147483647",
            "99999999999",
            "NaN",
            "",
            "\n",
            "#",
            "\\");

    static Stream<Arguments> files() {
        Map<String, byte[]> files = SampleFiles.quadrilaterals();
        files.put(
                "conics.dxf",
                text(
                        dxf(
                                "0 ARC 10 0 20 0 40 2 50 0 51 180.00 0 ELLIPSE 10 0 20 0 11 2 21 0 40 0.5 41 3.14159 42 6.28318 0 LINE 10 0 20 2 11 0 21 -1 0 LWPOLYLINE 70 1 10 5 20 0 42 1 10 7 20 0 42 0.3 230 1")));
        files.put(
                "splines.dxf",
                text(
                        dxf(
                                "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 2 40 2 40 2 10 0 20 0 41 1 10 1 20 1 41 2 10 2 20 1 41 1 10 3 20 0 41 1 0 SPLINE 70 0 12 0 22 -1 11 0 21 0 11 1 21 -1 11 3 21 0")));
        files.put(
                "blocks.dxf",
                text(dxf(
                        "0 SECTION 2 HEADER 9 $INSUNITS 70 10 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 1 10 0 20 0 0 CIRCLE 10 0 20 0 40 1 0 ENDBLK 0 BLOCK 2 2 0 INSERT 2 1 41 2 50 30 0 ENDBLK 0 ENDSEC",
                        "0 INSERT 2 2 10 1 20 1 42 2 230 1")));
        files.put(
                "grid.dxf",
                text(
                        dxf(
                                "0 POLYLINE 70 16 71 2 72 2 0 VERTEX 10 0 0 VERTEX 10 1 0 VERTEX 10 0 20 1 0 VERTEX 10 1 20 1 0 SEQEND")));
        files.put(
                "curves.obj",
                text(
                        "v 0 0 0 1;v 2 6 0 2;v 4 0 0;v 2 -3 0;cstype rat bezier;deg 2;curv 0 2 1 2 3 4 1;parm u 0 1 2;end"));
        files.put(
                "ring.obj",
                text(SampleFiles.samples(
                        150, "v %.0f %.0f %.0f;", t -> new Vec3(60 * Math.cos(t), 20 * Math.sin(t), 0))));
        return files.entrySet().stream().map(file -> Arguments.of(file.getKey(), file.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void survivesDamage(String name, byte[] file) throws IOException {
        assertThat(points(name, file, Joining.AS_THEY_LOOK)).isNotEmpty();
        Random random = new Random(name.hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = file;
            for (int blows = 1 + random.nextInt(3); blows > 0 && damaged.length > 0; blows--) {
                damaged = damaged(damaged, random);
            }
            try {
                assertThat(points(name, damaged, List.of(Joining.values()).get(round % 3)))
                        .allMatch(Vec3::isFinite);
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Exception");
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(new String(damaged, ISO_8859_1).replace('\n', ';'), e);
            }
        }
    }

    private static List<Vec3> points(String name, byte[] file, Joining joining) throws IOException {
        return new BoundaryText()
                .add(BoundaryFile.read(
                                new ByteArrayInputStream(file),
                                file.length,
                                name.substring(name.indexOf('.') + 1),
                                List.of())
                        .read(List.of(), joining))
                .boundary()
                .network()
                .points();
    }

    private static byte[] damaged(byte[] file, Random random) {
        List<String> words = new ArrayList<>(List.of(new String(file, ISO_8859_1).split("(?<=\\s)", -1)));
        int at = random.nextInt(words.size());
        String end = words.get(at).endsWith("\n") ? "\n" : " ";
        switch (random.nextInt(8)) {
            case 0 -> {
                return Arrays.copyOf(file, random.nextInt(file.length));
            }
            case 1, 2 -> {
                byte[] changed = file.clone();
                changed[random.nextInt(file.length)] = (byte) random.nextInt(256);
                return changed;
            }
            case 3 -> words.subList(at, Math.min(words.size(), at + 2)).clear();
            case 4 ->
                words.addAll(at, List.copyOf(words.subList(at, Math.min(words.size(), at + 2 * random.nextInt(9)))));
            default -> words.set(at, WORDS.get(random.nextInt(WORDS.size())) + end);
        }
        return String.join("", words).getBytes(ISO_8859_1);
    }
}
