package dev.soapfilm.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Tells a machine that cannot have a GPU, on which JavaFX would load all of Mesa only to turn it down. */
final class GraphicsDevices {
    /** Linux's own interface, then those of WSL and of NVIDIA's drivers. */
    private static final List<String> NAMES = List.of("dri", "dxg", "nvidiactl", "nvhost-gpu");

    private GraphicsDevices() {}

    static boolean areAbsent() {
        return areAbsent(System.getProperty("os.name"), Path.of("/dev"));
    }

    /** On other systems there is no telling. */
    static boolean areAbsent(String system, Path devices) {
        if (!system.equals("Linux")) {
            return false;
        }
        for (String name : NAMES) {
            if (!Files.notExists(devices.resolve(name))) {
                return false;
            }
        }
        return true;
    }
}
