package dev.soapfilm.app;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.robot.Robot;

/** Times from starting a command to the film's blue on the screen. The arguments are the command. */
public final class StartBenchmark {
    private static final int RUNS = 5;

    private StartBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Launcher.prepare(RendererKind.SOFTWARE);
        Platform.startup(() -> {});
        Robot robot = Driver.get(Robot::new);
        BooleanSupplier filmShows = () -> robot.getPixelColor(720, 370).getSaturation() > 0.3;
        List<Long> millis = new ArrayList<>();
        ProcessBuilder builder = new ProcessBuilder(args).inheritIO();
        builder.environment()
                .put("SOAPFILM_HOME", Files.createTempDirectory("soapfilm").toString());
        for (int run = 0; run < RUNS; run++) {
            Driver.await("an empty screen", () -> !filmShows.getAsBoolean());
            Driver.pause(500);
            long start = System.nanoTime();
            Process process = builder.start();
            try {
                Driver.await("the film", filmShows);
                millis.add((System.nanoTime() - start) / 1_000_000);
            } finally {
                process.destroy();
                process.waitFor();
            }
        }
        System.out.println("First surface, ms, in order: " + millis);
        Platform.exit();
    }
}
