package dev.soapfilm.analysis;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A dial that is turned from one value to another. */
public record Sweep(String dial, double from, double to) {
    private static final Pattern WRITTEN = Pattern.compile("\\s*([^=\\s]+)\\s*=([^:]+):([^:]+)");
    private static final int STEPS = 60;
    private static final int N_WHILE_FOLLOWING = 12;

    /** Reads "h=0.5:1.5". */
    public static Sweep parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException(
                    "A sweep must be written like h=0.5:1.5, but it is " + NumberText.quote(text) + ".");
        }
        return new Sweep(parts.group(1), NumberText.parse(parts.group(2)), NumberText.parse(parts.group(3)));
    }

    public double value(double share) {
        return from + share * (to - from);
    }

    /** Such as "h = 0.85". */
    public String label(double share) {
        return dial + " = " + Digits.typeset(Digits.snapped(value(share), Math.abs(to - from)), 3);
    }

    /**
     * The scene at a share of the way, with the film that it started with.
     *
     * @throws BadInputException if the scene has no such dial, or the wire no shape there
     */
    public FilmScene at(FilmScene scene, double share) {
        return Dial.named(scene, dial).at(scene, value(share));
    }

    /**
     * Follows the film all the way, so that it snaps and rearranges where soap would.
     *
     * @return for any share of the way, the scene with the film that has been reached there
     */
    public DoubleFunction<FilmScene> follow(FilmScene scene, FilmListener listener) {
        FilmScene quick = scene.withSolver(
                scene.solver().withN(Math.min(N_WHILE_FOLLOWING, scene.solver().n())));
        List<FilmChoice> reached = new ArrayList<>();
        Analysis last = null;
        for (int step = 0; step <= STEPS; step++) {
            double share = (double) step / STEPS;
            try {
                last = Analysis.following(last, at(quick, share), listener);
            } catch (BadInputException e) {
                throw new BadInputException("At " + label(share) + ": " + e.getMessage(), e);
            }
            reached.add(last.pinned());
        }
        return share -> at(scene.withFilm(reached.get((int) (share * STEPS))), share);
    }
}
