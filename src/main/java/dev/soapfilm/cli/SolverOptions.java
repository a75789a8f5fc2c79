package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.SolverChoice;

/** The options that every command takes. */
final class SolverOptions extends OptionSet {
    private final Option<Integer> n = whole("-N", "N", "Grid size, 4 to 128 (default 32).");
    private final Option<String> method = text(
            "--method",
            "METHOD",
            "auto (default: a film that soap could make), newton, paper, finite-difference, exact, pinkall-polthier, dziuk or courant.");
    private final Option<Double> reduction =
            number("--reduction", "F", "Share of each step that the paper method takes (default 0.5).");

    /** Refuses a method that is named but cannot solve the boundary. */
    SolverChoice over(SolverChoice base, Boundary boundary) {
        Algorithm algorithm = method.key(Algorithm.class, "method", base.method());
        boundary.obstacle(algorithm).ifPresent(obstacle -> {
            throw new BadInputException(obstacle);
        });
        if (!algorithm.dips() && !base.film().equals(FilmChoice.USUAL)) {
            throw new BadInputException("The method " + algorithm.key()
                    + " finds one film of its own. To pick, pop or blow a film, leave --method out.");
        }
        return new SolverChoice(algorithm, n.or(base.n()), reduction.or(base.reduction()), base.film());
    }

    /** For a command that has no scene. */
    SolverChoice choice() {
        return over(SolverChoice.DEFAULT, Boundary.DEFAULT);
    }
}
