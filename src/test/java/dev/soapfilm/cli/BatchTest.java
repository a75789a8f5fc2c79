package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BatchTest {
    private static final String CLEAN = "name,r,d,family\ncafé,2,1,ruled1\nsecond,0.5,1.125,\n";

    @TempDir
    Path folder;

    private Cli batch(byte[] content, Object... options) throws IOException {
        return Cli.line(
                "batch -N 16",
                Stream.concat(Stream.of(Files.write(folder.resolve("in.csv"), content)), Stream.of(options))
                        .toArray());
    }

    private Cli batch(String content, Object... options) throws IOException {
        return batch(content.getBytes(UTF_8), options);
    }

    static Stream<byte[]> sameAsClean() {
        return Stream.of(
                ("\ufeff" + CLEAN).getBytes(UTF_8),
                ("\ufeff" + CLEAN).getBytes(UTF_16LE),
                ("\ufeff" + CLEAN).getBytes(UTF_16BE),
                CLEAN.getBytes(UTF_16LE),
                CLEAN.getBytes(Charset.forName("windows-1252")),
                CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
                CLEAN.replace("\n", "\r").getBytes(UTF_8),
                CLEAN.replace(',', '\t').getBytes(UTF_8),
                CLEAN.replace(',', ';').replace('.', ',').getBytes(UTF_8),
                CLEAN.replace(',', '\t').replace('.', ',').getBytes(UTF_8),
                ("Frames, as of May\n,,,\n" + CLEAN.replace("\n", "\n\n,,,\n")).getBytes(UTF_8),
                "Family, D ,note,R,NAME\nRULED1,1,\"two\nlines\",2,\"café\"\n,1.125,,5e-1,second".getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("sameAsClean")
    void filesAsSpreadsheetsSaveThemGiveTheCleanResult(byte[] content) throws IOException {
        String clean = batch(CLEAN).succeeded().out();
        assertThat(clean)
                .startsWith("name,bilinear_area,minimal_area,error_estimate,status\ncafé,1.8615641807530")
                .contains(",1.84438541");
        assertThat(batch(content).succeeded().out()).isEqualTo(clean);
    }

    @Test
    void badRowsNameLineAndCauseAndTheRestAreSolved() throws IOException {
        Cli run = batch("name,r,d\na,x,1\nb,1,5,2\n\"c,1,1\nd,-1,1\ne," + "9".repeat(70_000) + ",1\nf,1\ng,1,1\n");
        List<String> lines = run.out().lines().toList();
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(lines.get(1)).contains("line 2", "column r", "not a finite number");
        assertThat(lines.get(2)).contains("line 3", "4 cells");
        assertThat(lines.get(3)).contains("line 4", "quotation mark");
        assertThat(lines.get(4)).contains("line 5", "above 0");
        assertThat(lines.get(5)).contains("line 6", "longer than the limit");
        assertThat(lines.get(6)).contains("line 7", "column d", "missing");
        assertThat(lines.get(7)).startsWith("g,1.280789275273").endsWith(",ok");
    }

    @Test
    void whatIsAmbiguousIsRefusedByName() throws IOException {
        assertThat(batch("r;d\n1.234;0,5\n").out()).contains("line 2", "1.234", "ambiguous");
        assertThat(batch("r\td\n1,234\t1\n").out()).contains("ambiguous", "--decimal comma");
        assertThat(batch("r\td\n1,234\t1\n", "--decimal", "comma").succeeded().out())
                .isEqualTo(batch("r,d\n1.234,1\n").out());
        assertThat(batch("r,d,R\n1,1,2\n").err()).contains("two columns named r");
        assertThat(batch("x1,y1,z1,x2,y2,z2,x3,y3,z3,x4,y4\n").err()).contains("lacks z4");
        assertThat(batch("1,2\n").err()).contains("no header");
    }

    @Test
    void aGuessedEncodingIsOwnedUpTo() throws IOException {
        assertThat(batch(CLEAN.getBytes(ISO_8859_1)).err()).contains("read as Windows-1252");
        assertThat(batch(CLEAN).err()).isEmpty();
    }

    @Test
    void legacyFilesKeepTheirNames() throws IOException {
        for (String sample : List.of(
                "windows-1251 Большая рамка для первого опыта",
                "GBK 第一个实验的大框架",
                "Shift_JIS はじめての実験のわく",
                "EUC-KR 첫 번째 실험의 큰 틀입니다")) {
            String[] parts = sample.split(" ", 2);
            byte[] content = ("name,r,d\n" + parts[1] + ",1,1\n").getBytes(Charset.forName(parts[0]));
            assertThat(batch(content, "--encoding", parts[0]).out()).contains(parts[1]);
            assertThat(batch(content).out()).contains(parts[1]);
            assertThat(batch(content).err()).contains("--encoding");
        }
    }

    @Test
    void aMarkdownTableWithUnitsAndATotalIsRead() throws IOException {
        Cli run = batch(
                        "```\n| name | r | d |\n|--|--|--|\n| | m | cm |\n| a\u001b;=1 | sqrt(1) | 100 |\n| Total | 1 | 100 |\n```\n",
                        "--bom")
                .succeeded();
        assertThat(run.out())
                .startsWith("\ufeffname")
                .contains("\na ;'=1,1.280789275273")
                .endsWith(",ok: m^2\n")
                .hasLineCount(2);
        assertThat(run.err()).contains("Line 6 is a total");
        assertThat(batch("r,d\n3-4,1\n").out()).contains("a date or a range");
        assertThat(batch("x1,y1,z1,x2,y2,z2,x3,y3,z3,x4,y4,z4\n0,0,0,1,0,0,0,1,0,1,1,0\n")
                        .err())
                .contains("Line 2", "A, B, D, C");
    }

    @Test
    void namesStayText() throws IOException {
        assertThat(batch("name,r,d\n=1+1,1,1\n+a,1,1\n-b,1,1\n@c,1,1\n\"x,\"\"y\"\"\",1,1\n")
                        .out())
                .contains("\n'=1+1,", "\n'+a,", "\n'-b,", "\n'@c,", "\n\"x,\"\"y\"\"\",");
    }

    @Test
    void manyRowsKeepTheirOrderOnManyThreads() throws IOException {
        String rows = "name,r,d\n"
                + IntStream.range(0, 1500)
                        .mapToObj(i -> "é" + i + "," + (1 + i % 3) + ",2\n")
                        .collect(Collectors.joining());
        Path output = folder.resolve("out.csv");
        batch(rows, "--threads", 3, "-o", output).succeeded();
        assertThat(Files.readAllLines(output).stream().skip(1).map(line -> line.substring(0, line.indexOf(','))))
                .containsExactlyElementsOf(
                        IntStream.range(0, 1500).mapToObj(i -> "é" + i).toList());
    }

    @Test
    void theExitCodeTellsOfUnconvergedRowsAndTheInputIsNeverOverwritten() throws IOException {
        Cli run = batch(CLEAN, "--method", "paper", "--reduction", 1);
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.out()).contains(",,,not converged: line 2");
        assertThat(batch(CLEAN, "-o", folder.resolve("in.csv")).err()).contains("overwrite the input");
    }
}
