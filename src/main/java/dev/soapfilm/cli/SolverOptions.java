package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.scene.Algorithm;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.SolverChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command takes. */
final class SolverOptions {
    @Option(names = "-N", paramLabel = "N", description = "Grid size, 4 to 128 (default 32).")
    @Nullable
    Integer n;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "newton (default), paper, finite-difference, exact, pinkall-polthier, dziuk or courant.")
    @Nullable
    String method;

    @Option(
            names = "--reduction",
            paramLabel = "F",
            description = "Share of each step that the paper method takes (default 0.5).")
    private @Nullable Double reduction;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Refuses a method that is named but cannot solve the boundary. */
    SolverChoice over(SolverChoice base, Boundary boundary) {
        Algorithm algorithm = method == null ? base.method() : Keyed.parse(Algorithm.class, "method", method);
        algorithm.obstacle(boundary).ifPresent(obstacle -> {
            throw new BadInputException(obstacle);
        });
        return new SolverChoice(algorithm, n == null ? base.n() : n, reduction == null ? base.reduction() : reduction);
    }

    /** For a command that has no scene. */
    SolverChoice choice() {
        return over(SolverChoice.DEFAULT, Boundary.DEFAULT);
    }
}
