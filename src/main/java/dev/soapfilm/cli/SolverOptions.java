package dev.soapfilm.cli;

import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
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
            description = "newton (default), paper, finite-difference or exact.")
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

    SolverSettings over(SolverSettings base) {
        return new SolverSettings(
                method == null ? base.method() : Keyed.parse(Method.class, "method", method),
                n == null ? base.n() : n,
                reduction == null ? base.reduction() : reduction);
    }
}
