package dev.soapfilm.figure;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.solver.Solution;

/** The share of the bilinear patch's area that the film does without. */
public final class Saving {
    private Saving() {}

    public static double percent(double bilinearArea, double minimalArea) {
        return bilinearArea > 0 ? 100 * (bilinearArea - minimalArea) / bilinearArea : 0;
    }

    /** Up to four digits, and a bound alone where the errors could account for all of it. */
    public static String describe(Area bilinear, Solution solution) {
        double saving = percent(bilinear.value(), solution.area());
        double error = 100 * (bilinear.errorEstimate() + solution.errorEstimate()) / bilinear.value();
        if (Math.abs(saving) <= error) {
            return error < 1e-9 ? "0%" : "under " + Digits.brief(2 * error, 1) + "%";
        }
        return Digits.trusted(saving, Math.max(error, 1e-4 * Math.abs(saving))) + "%";
    }
}
