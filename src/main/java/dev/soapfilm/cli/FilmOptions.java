package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.BoundaryText;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.text.NumberText;
import java.util.Map;
import java.util.TreeMap;

/** The options that pick one of a wire's films, pop its sheets and blow bubbles in it. */
final class FilmOptions extends OptionSet {
    private final Option<Integer> rank = whole("--film", "K", "Film K, from 1, of those that the command films lists.");
    private final Option<String> pops = texts("--pop", "X,Y,Z", "Pop the sheet that is nearest to this point.");
    private final Option<String> bubbles = texts(
            "--bubble",
            "V[@X,Y,Z]",
            "Trap this volume of air, at this point or at the film's central junction. Up to 8 times.");

    boolean picks() {
        return rank.isGiven();
    }

    /** Pops and bubbles come after the scene's own, in the order in which they were written. */
    FilmChoice over(FilmChoice base, Boundary boundary) {
        if (rank.or(1) < 1) {
            throw new BadInputException("Films are counted from 1, so there is no film " + rank.required() + ".");
        }
        BoundaryText text = BoundaryText.of(boundary);
        Map<Long, FilmChoice.Action> actions = new TreeMap<>();
        pops.inOrder()
                .forEach((turn, pop) ->
                        actions.put(turn, new FilmChoice.Pop(text.point("--pop takes one point", pop, pop))));
        bubbles.inOrder().forEach((turn, bubble) -> {
            String[] parts = bubble.split("@", 2);
            actions.put(
                    turn,
                    new FilmChoice.Blow(
                            volume(parts[0]),
                            parts.length < 2 ? null : text.point("A bubble is blown at one point", parts[1], bubble)));
        });
        FilmChoice film = rank.isGiven() ? new FilmChoice(rank.required(), null, base.actions()) : base;
        for (FilmChoice.Action action : actions.values()) {
            film = film.then(action);
        }
        if (!boundary.isWire() && !film.equals(FilmChoice.USUAL)) {
            throw new BadInputException(
                    "A crystal has no wire to dip, so it takes none of --film, --pop and --bubble.");
        }
        return film;
    }

    private static double volume(String text) {
        try {
            return NumberText.parse(text);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "A bubble's volume must be positive and finite, but it is " + NumberText.quote(text) + ".", e);
        }
    }
}
