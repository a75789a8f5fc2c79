package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.boundary.BoundaryFile;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.BoundaryText;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.part.NamedFrame;
import dev.soapfilm.text.Formula;
import dev.soapfilm.text.Length;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.wire.drawing.Drawing;
import dev.soapfilm.wire.drawing.Joining;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The options that spell out a wire, or reshape one. */
final class BoundaryOptions extends OptionSet {
    private static final String NO_WIRE = "none";

    private final Option<String> r = text("-r", "R", "The family's r (default 1).");
    private final Option<String> d = text("-d", "D", "The family's d (default 1).");
    private final Option<String> family = text("--family", "FAMILY", "ruled1 or ruled2 (default).");
    private final Option<String> corners = texts(
            "--corners", "TEXT", "Corners in boundary order, such as \"0,0,0 1,0,1 1,1,0 0,1,1\". Once for each loop.");
    private final Option<String> edges =
            text("--edges", "LIST", "Join the corners like this, as in \"1-2 2-3 1-3\", and not in a loop.");
    private final Option<String> arcs =
            texts("--arc", "K=X,Y,Z", "Make edge K, from 1, a circular arc through that point.");
    private final Option<Boolean> smooth = flag("--smooth", "Pass a closed spline through the corners.");
    private final Option<Boolean> straight =
            flag("--straight", "Join the points by straight wires, however many there are.");
    private final Option<String> loops =
            texts("--loop", "K", "Keep only loop K of a file, from 1. Once for each loop, or as 1,3.");
    private final Option<String> layers =
            texts("--layer", "NAME", "Read only this layer of a DXF drawing. Once for each layer.");
    private final Option<String> curves =
            texts("--curve", "FORMULA", "A loop \"x(t), y(t), z(t)\" for t from 0 to 2 pi. Once for each loop.");
    private final Option<String> settings =
            texts("--set", "NAME=VALUE", "The value of a name in a formula or a corner.");
    private final Option<String> frame = text(
            "--frame",
            "KIND",
            "All edges of a " + Help.keys(NamedFrame.values()) + "; --corners moves its corners. " + NO_WIRE
                    + " is no wire, for free bubbles.");

    private final BoundaryText text = new BoundaryText();

    /** In how many ways these options give the corners. */
    int ways() {
        return (isSpeltOut() ? 1 : 0) + (r.isGiven() || d.isGiven() || family.isGiven() ? 1 : 0);
    }

    boolean namesFrame() {
        return frame.isGiven();
    }

    private boolean isSpeltOut() {
        return corners.isGiven() || curves.isGiven();
    }

    void assume(String name, double value) {
        text.set(Map.of(name, value));
    }

    List<String> notices() {
        return text.notices();
    }

    /** The wire of a boundary file. */
    Boundary read(Path file) {
        Drawing drawing = BoundaryFile.read(file, layers.all());
        text.add(drawing.read(chosenLoops(), joining()));
        if (drawing.size() > 2 && !loops.isGiven()) {
            text.notices()
                    .add("All " + drawing.size() + " loops were read. --loop K keeps only those named:"
                            + drawing.listing());
        }
        return finished();
    }

    /** Whether parts of a boundary file are named. */
    boolean picksFromFile() {
        return loops.isGiven() || layers.isGiven();
    }

    private List<Integer> chosenLoops() {
        return loops.all().stream()
                .flatMap(list -> Stream.of(list.strip().split("\\s*+[,\\s]\\s*+", -1)))
                .map(word -> {
                    if (!word.matches("\\d{1,9}")) {
                        throw new BadInputException(
                                "--loop takes the numbers of loops, but it is " + NumberText.quote(word) + ".");
                    }
                    return Integer.valueOf(word);
                })
                .toList();
    }

    private Joining joining() {
        if (smooth.isOn() && straight.isOn()) {
            throw new BadInputException("--smooth and --straight do not go together.");
        }
        return smooth.isOn() ? Joining.SMOOTH : straight.isOn() ? Joining.STRAIGHT : Joining.AS_THEY_LOOK;
    }

    /** The wire that is spelt out, or else the family's. */
    Boundary given() {
        if (!isSpeltOut()) {
            List<Length> sides = List.of(Length.parse(r.or("1")), Length.parse(d.or("1")));
            LengthUnit unit = Length.firstUnit(sides);
            Boundary own = Boundary.of(
                    family.key(Family.class, "family", Family.RULED2),
                    sides.get(0).in(unit),
                    sides.get(1).in(unit));
            return framed(own.withUnit(unit), ways() > 0);
        }
        text.set(values());
        text.join(joining());
        if (edges.isGiven() && corners.isGiven()) {
            text.addNetwork(corners.all(), edges.required());
        } else {
            corners.all().forEach(text::addCorners);
        }
        curves.all().forEach(text::addCurve);
        return finished();
    }

    private Boundary finished() {
        if (frame.isGiven()) {
            text.asFrame(Keyed.parse(NamedFrame.class, "frame", frame.required()));
        }
        return text.boundary();
    }

    /** The frame that is named, if one is, in place of a boundary. Only a tetrahedron can keep that one's corners. */
    Boundary framed(Boundary boundary, boolean keepCorners) {
        if (!frame.isGiven()) {
            return boundary;
        }
        NamedFrame named =
                frame.required().equals(NO_WIRE) ? null : Keyed.parse(NamedFrame.class, "frame", frame.required());
        if (named == NamedFrame.TETRAHEDRON && Tetrahedron.of(boundary).isPresent()) {
            return Tetrahedron.withAllEdges(boundary, true);
        } else if (keepCorners) {
            throw new BadInputException("The corners of this frame are given by --corners, and in no other way.");
        }
        return named == null ? Boundary.of() : Boundary.of(named);
    }

    /** The boundary with the values, the arcs and the smoothing that are asked for. */
    Boundary reshaped(Boundary boundary) {
        if (smooth.isOn() && arcs.isGiven()) {
            throw new BadInputException("A spline has no arcs, so --smooth and --arc do not go together.");
        } else if (edges.isGiven() && (!corners.isGiven() || frame.isGiven())) {
            throw new BadInputException("--edges joins the points of --corners, and does not go with --frame.");
        }
        Boundary set = settings.isGiven() ? boundary.withParameters(values()) : boundary;
        if (joining() == Joining.AS_THEY_LOOK && !arcs.isGiven()) {
            return set;
        } else if (set.parts().isEmpty()) {
            throw new BadInputException("There is no wire to bend or to smooth.");
        }
        BoundaryText edited = BoundaryText.of(set);
        if (straight.isOn()) {
            edited.straighten();
        }
        arcs.all().forEach(edited::addArc);
        if (smooth.isOn()) {
            edited.smooth();
        }
        return edited.boundary();
    }

    private Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String setting : settings.all()) {
            String[] sides = setting.split("=", 2);
            String name = sides[0].strip();
            if (sides.length < 2) {
                throw new BadInputException(
                        "--set must be written like h=1.5, but it is " + NumberText.quote(setting) + ".");
            } else if (!Formula.canNameParameter(name)) {
                throw new BadInputException(
                        NumberText.quote(name) + " cannot be a parameter: t, functions and constants are taken.");
            } else if (values.put(name, NumberText.parse(sides[1])) != null) {
                throw new BadInputException("The parameter " + NumberText.quote(name) + " is set twice.");
            }
        }
        return values;
    }
}
