package dev.soapfilm.solve;

import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;

/** How a scene is to be solved: the library's {@link SolverSettings}, for any algorithm, and which film is meant. */
public record SolverChoice(Algorithm method, int n, double reduction, FilmChoice film) {
    public static final SolverChoice DEFAULT = of(SolverSettings.DEFAULT).withMethod(Algorithm.AUTO);

    public SolverChoice {
        // The ranges are the library's, which checks them.
        n = new SolverSettings(Method.NEWTON, n, reduction).n();
    }

    public static SolverChoice of(SolverSettings settings) {
        return new SolverChoice(Algorithm.of(settings.method()), settings.n(), settings.reduction(), FilmChoice.USUAL);
    }

    /** With Newton's method in place of one that the library has no constant for. */
    public SolverSettings settings() {
        return new SolverSettings(method.method().orElse(Method.NEWTON), n, reduction);
    }

    public SolverChoice withMethod(Algorithm changed) {
        return new SolverChoice(changed, n, reduction, film);
    }

    public SolverChoice withN(int changed) {
        return new SolverChoice(method, changed, reduction, film);
    }

    public SolverChoice withReduction(double changed) {
        return new SolverChoice(method, n, changed, film);
    }

    public SolverChoice withFilm(FilmChoice changed) {
        return new SolverChoice(method, n, reduction, changed);
    }
}
