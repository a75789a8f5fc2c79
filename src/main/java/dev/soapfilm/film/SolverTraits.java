package dev.soapfilm.film;

import java.util.List;

/**
 * What a solver can do, so that nothing else needs to know one method from another.
 *
 * @param gridLines where the lines of its grid lie, from -1 to 1; empty if it has no grid and so ignores N
 * @param exact whether its answer is the one that others are checked against
 * @param takesReduction whether the reduction factor matters to it
 * @param slow whether a preview is worth showing while it runs
 */
public record SolverTraits(String name, List<Double> gridLines, boolean exact, boolean takesReduction, boolean slow) {
    public boolean hasGrid() {
        return !gridLines.isEmpty();
    }

    /** Such as "newton, N = 32". */
    public String describe() {
        return hasGrid() ? name + ", N = " + (gridLines.size() - 1) : name;
    }
}
