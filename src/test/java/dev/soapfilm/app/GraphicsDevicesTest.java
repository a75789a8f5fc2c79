package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphicsDevicesTest {
    @TempDir
    Path devices;

    @Test
    void aDiskIsNoGraphicsDevice() throws IOException {
        Files.createFile(devices.resolve("nvme0"));
        assertThat(GraphicsDevices.areAbsent("Linux", devices)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dri", "dxg", "nvidiactl", "nvhost-gpu"})
    void anyDriversDeviceLeavesTheChoiceToJavaFx(String name) throws IOException {
        Files.createFile(devices.resolve(name));
        assertThat(GraphicsDevices.areAbsent("Linux", devices)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Windows 11", "Mac OS X", "FreeBSD"})
    void soDoesAnyOtherSystem(String system) {
        assertThat(GraphicsDevices.areAbsent(system, devices)).isFalse();
    }
}
