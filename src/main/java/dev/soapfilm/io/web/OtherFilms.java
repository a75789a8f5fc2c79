package dev.soapfilm.io.web;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.SolveListener;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The films between which a page's reader can switch. */
final class OtherFilms {
    /** More would not fit on a phone. */
    private static final int MOST_OTHERS = 11;

    private OtherFilms() {}

    /** The scene's own film among the others that dipping finds, least area first. */
    static List<Analysis> around(Analysis own, FilmScene scene, SolveListener listener) {
        FilmResult shown = requireNonNull(own.solution());
        if (!isPlainFilm(scene, shown)) {
            return List.of(own);
        }
        Stream<Analysis> others = Solvers.films(
                        scene.boundary().network(),
                        scene.solver().withFilm(FilmChoice.USUAL),
                        Listeners.silent(listener::isCancelled),
                        found -> {},
                        share -> {})
                .stream()
                .filter(film -> !film.isSameFilm(shown))
                .limit(MOST_OTHERS)
                .map(film -> new Analysis(scene.boundary(), scene.solver(), film, null));
        return Stream.concat(Stream.of(own), others)
                .sorted(Comparator.comparingDouble(
                        analysis -> requireNonNull(analysis.solution()).area()))
                .toList();
    }

    /** A bubble, a bend, copies or a stage of the solve are the point of their page, and belong to one film. */
    private static boolean isPlainFilm(FilmScene scene, FilmResult shown) {
        Display display = scene.display();
        return scene.boundary().isWire()
                && scene.solver().method().dips()
                && shown.film().bubbles().isEmpty()
                && display.bend() == 0
                && display.periodic() == 0
                && display.morph() == 1
                && display.step() == Display.RESULT;
    }
}
