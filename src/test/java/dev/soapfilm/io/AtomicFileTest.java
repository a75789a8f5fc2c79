package dev.soapfilm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeOldFile() throws IOException {
        file = Files.writeString(folder.resolve("file"), "the old text");
    }

    @Test
    void aDanglingLinkGetsItsTarget() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        AtomicFile.writeText(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("target")).hasContent("new");
    }

    @Test
    void whatCannotBeWrittenIsNamed() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> AtomicFile.writeText(loop, "")).hasMessageEndingWith("its links form a loop.");
        assertThatThrownBy(() -> AtomicFile.writeText(folder, "")).hasMessageEndingWith("it is a folder.");
        assertThatThrownBy(() -> AtomicFile.writeText(folder.resolve("a/b"), ""))
                .hasMessageEndingWith("its folder does not exist.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFinishedResultIsKeptIfItsTargetIsTakenMeanwhile(boolean hardLinked) throws IOException {
        Path target = Files.writeString(folder.resolve("areas.csv"), "old");
        Path earlier = Files.writeString(folder.resolve("areas-2.csv"), "earlier");
        if (hardLinked) {
            Files.createLink(folder.resolve("link"), target);
        }
        String message = catchThrowable(() -> AtomicFile.write(target, out -> {
                    out.write('!');
                    Files.delete(target);
                    Files.createDirectory(target);
                }))
                .getMessage();
        assertThat(message).matches("Cannot write .*areas.csv: .*\\. The result is in .*areas-\\d+.csv instead\\.");
        Path kept = Path.of(message.replaceAll(".* is in | instead\\.", ""));
        assertThat(kept).hasContent("!");
        assertThat(earlier).hasContent("earlier");
        Files.delete(kept);
    }

    @Test
    void hardLinksStayOneFileAndOutliveAFailure() throws IOException {
        Path other = Files.createLink(folder.resolve("other"), file);
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space");
                }))
                .hasMessageEndingWith("no space.");
        assertThat(other).hasContent("the old text");
        AtomicFile.writeText(file, "new");
        assertThat(other).hasContent("new");
    }

    @Test
    void aReplacedFileKeepsItsPermissions() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw----r--"));
        Object before = Files.getAttribute(file, "unix:ino");
        AtomicFile.writeText(file, "new");
        assertThat(Files.getAttribute(file, "unix:ino")).isNotEqualTo(before);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw----r--");
        assertThat(folder.toFile().list()).containsExactly("file");
    }

    @Test
    void anotherUsersFileKeepsItsOwner() throws IOException {
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 5678);
        AtomicFile.writeText(file, "new");
        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 1234, "gid", 5678));
        assertThat(file).hasContent("new");
    }

    @Test
    void aWritableFileInAnUnwritableFolderIsWritten() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
        try {
            assumeFalse(Files.isWritable(folder), "root may write anywhere");
            AtomicFile.writeText(file, "new");
            assertThat(file).hasContent("new");
        } finally {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }
}
