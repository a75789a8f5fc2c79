package dev.soapfilm.scene;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.part.Placement;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A number that shapes a scene's film: a parameter of the wire, or a bubble's volume. Sliders, plots and sweeps all turn dials.
 *
 * @param turn gives the scene in which it has another value
 */
public record Dial(String name, double value, BiFunction<FilmScene, Double, FilmScene> turn) {
    /** The name of the dial that two loops without a parameter have. */
    public static final String DISTANCE = "distance";

    /** The parameters, then the bubbles' volumes, which are named V, V2, V3 and so on. */
    public static List<Dial> of(FilmScene scene) {
        List<Dial> dials = new ArrayList<>();
        Boundary boundary = scene.boundary();
        boundary.parameters()
                .forEach((name, value) -> dials.add(new Dial(
                        name,
                        value,
                        (before, to) -> before.moved(before.boundary().withParameters(Map.of(name, to))))));
        if (dials.isEmpty()) {
            distance(boundary)
                    .ifPresent(value -> dials.add(new Dial(
                            DISTANCE, value, (before, to) -> before.moved(atDistance(before.boundary(), to)))));
        }
        List<Double> volumes = scene.solver().film().volumes();
        IntStream.range(0, volumes.size())
                .forEach(k -> dials.add(new Dial(
                        k == 0 ? "V" : "V" + (k + 1),
                        volumes.get(k),
                        (before, to) -> before.withFilm(before.solver().film().withVolume(k, to)))));
        return dials;
    }

    /** Refuses a name that the scene has no dial for. */
    public static Dial named(FilmScene scene, String name) {
        List<Dial> dials = of(scene);
        return dials.stream()
                .filter(dial -> dial.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no parameter " + NumberText.quote(name)
                        + (dials.isEmpty()
                                ? ", nor any other."
                                : "; choose from "
                                        + dials.stream().map(Dial::name).collect(Collectors.joining(", ")) + ".")));
    }

    /** Between the centres of two parts; empty if there are more or fewer. */
    public static Optional<Double> distance(Boundary boundary) {
        return boundary.parts().size() == 2
                ? Optional.of(boundary.centre(0).distanceTo(boundary.centre(1)))
                : Optional.empty();
    }

    /** Slides the second part along the line of centres, or along z if those coincide. */
    private static Boundary atDistance(Boundary boundary, double distance) {
        Vec3 apart = boundary.centre(1).minus(boundary.centre(0));
        Vec3 along = apart.length() > 1e-9 * boundary.network().diameter() ? apart.unit() : Vec3.Z;
        return boundary.withPart(
                1,
                boundary.parts()
                        .get(1)
                        .placed(Placement.moving(along.times(distance).minus(apart))));
    }

    public FilmScene at(FilmScene scene, double to) {
        return turn.apply(scene, to);
    }

    /** The top of a round range that holds the value with room to spare. */
    public double high() {
        return Digits.roundStep(value == 0 ? 1 : 1.4 * Math.abs(value));
    }

    /** The bottom of that range, which stays above zero if the value does, since most wires collapse there. */
    public double low() {
        return value > 0 ? high() / 20 : -high();
    }
}
