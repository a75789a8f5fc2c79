package dev.soapfilm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.nio.file.ExtendedOpenOption;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Only Windows lets a program lock a file against others, as Excel does. scripts/wine runs this there. */
@EnabledOnOs(OS.WINDOWS)
public final class HeldFileTest {
    /** Takes an empty folder. */
    public static void main(String[] args) throws IOException {
        new HeldFileTest().aHeldFileIsRefusedBeforeTheWorkAndAResultIsNeverLost(Path.of(args[0]));
    }

    @Test
    void aHeldFileIsRefusedBeforeTheWorkAndAResultIsNeverLost(@TempDir Path folder) throws IOException {
        Path target = Files.writeString(folder.resolve("held.csv"), "old");
        List<FileChannel> holders = new ArrayList<>();
        AtomicFile.Payload lockedMeanwhile = out -> {
            holders.add(FileChannel.open(target, ExtendedOpenOption.NOSHARE_WRITE, ExtendedOpenOption.NOSHARE_DELETE));
            out.write('!');
        };
        assertThatThrownBy(() -> AtomicFile.write(target, lockedMeanwhile)).hasMessageContaining("held-2.csv");
        assertThatThrownBy(() -> AtomicFile.write(target, lockedMeanwhile)).hasMessageStartingWith("Cannot write");
        assertThat(holders).as("the second write must not begin").hasSize(1);
        holders.get(0).close();
        assertThat(target).hasContent("old");
        assertThat(folder.resolve("held-2.csv")).hasContent("!");
    }
}
