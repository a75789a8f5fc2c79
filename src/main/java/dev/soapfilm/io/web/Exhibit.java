package dev.soapfilm.io.web;

import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.figure.Floor;
import dev.soapfilm.figure.picture.Moment;
import dev.soapfilm.scene.FilmScene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one page shows: a scene, or a step of a lesson.
 *
 * @param films the frames of each film on the wire; a film that does not move has one
 * @param film the one that is shown first
 * @param floor one floor for all frames, or null if each is to find its own
 * @param text a lesson's, with its numbers filled in; empty for a scene, whose reader chooses the view and the look
 */
record Exhibit(
        FilmScene scene, List<List<Moment>> films, int film, @Nullable Floor floor, String text, List<Plot> plots) {
    boolean offersChoices() {
        return text.isEmpty();
    }

    Moment first() {
        return films.get(film).get(0);
    }
}
