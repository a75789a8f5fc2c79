package dev.soapfilm.scene;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.DrawnPart;
import dev.soapfilm.scene.part.FormulaPart;
import dev.soapfilm.scene.part.NamedFrame;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.scene.part.Placement;
import dev.soapfilm.scene.part.SampledPart;
import dev.soapfilm.text.CornerText;
import dev.soapfilm.text.Formula;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PointList;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.drawing.Drawing;
import dev.soapfilm.wire.drawing.Joining;
import dev.soapfilm.wire.drawing.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A boundary from the texts that name it on the command line or in the clipboard. Lengths take the first unit named. */
public final class BoundaryText {
    private static final Pattern ARC = Pattern.compile("(?s)\\s*(\\d{1,4})\\s*=(.*)");
    private static final Pattern EDGE = Pattern.compile("(\\d{1,6})[-–](\\d{1,6})");

    private final List<String> notices = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Double> values = new HashMap<>();
    private @Nullable LengthUnit unit;
    private Joining joining = Joining.AS_THEY_LOOK;

    /** Starts from a boundary, to give it arcs or to smooth it. */
    public static BoundaryText of(Boundary boundary) {
        BoundaryText text = new BoundaryText();
        text.parts.addAll(boundary.parts());
        text.values.putAll(boundary.parameters());
        text.unit = boundary.unit();
        return text;
    }

    /** What the user should know of how the texts were read. */
    public List<String> notices() {
        return notices;
    }

    /** Gives parameters their values, before the corners that name them are added. */
    public void set(Map<String, Double> given) {
        values.putAll(given);
    }

    /** Says how the lists of many points that are added from now on are joined. */
    public void join(Joining how) {
        joining = how;
    }

    public BoundaryText add(PointList list) {
        if (list.points().size() > Wire.MAX_CORNERS) {
            return add(Drawing.of(list).read(List.of(), joining));
        }
        parts.add(CornerPart.of(noted(list)));
        return this;
    }

    public BoundaryText add(Drawing.Reading reading) {
        double factor = factorFrom(reading.unit());
        for (Outline outline : reading.outlines()) {
            parts.add(factor == 1 ? part(outline) : part(outline).placed(Placement.resizing(Vec3.ZERO, factor)));
        }
        notices.addAll(reading.notices());
        return this;
    }

    private static Part part(Outline outline) {
        if (outline instanceof Outline.Samples samples) {
            return new SampledPart(samples.points(), samples.doubt());
        } else if (outline instanceof Outline.Spline spline) {
            return CornerPart.of(spline.points()).withSmooth(true);
        }
        Outline.Edges edges = (Outline.Edges) outline;
        return edges.curves().isEmpty()
                ? CornerPart.of(edges.corners()).withLinks(edges.links(), null)
                : new DrawnPart(edges.corners(), edges.links(), edges.curves());
    }

    /** Takes a polygon whose corners may name parameters. */
    public void addCorners(String text) {
        formulas(text)
                .ifPresentOrElse(named -> parts.add(CornerPart.ofFormulas(named)), () -> add(CornerText.read(text)));
    }

    /** Takes lists of corners, counted on from 1, and edges between them such as "1-2 2-3 1-3". */
    public void addNetwork(List<String> lists, String edges) {
        List<Vec3> corners = new ArrayList<>();
        Map<Integer, Formula> formulas = new HashMap<>();
        for (String list : lists) {
            Optional<CornerPart> named =
                    formulas(list).map(coordinates -> CornerPart.ofFormulas(coordinates, List.of()));
            named.ifPresent(
                    part -> part.formulas().forEach((key, formula) -> formulas.put(3 * corners.size() + key, formula)));
            corners.addAll(named.map(CornerPart::corners).orElseGet(() -> noted(CornerText.read(list))));
        }
        parts.add(new CornerPart(corners, formulas, links(edges), Map.of(), false, null));
    }

    /** Reads edges such as "1-2 2-3 1-3", with corners counted from 1. */
    public static List<Network.Link> links(String edges) {
        List<Network.Link> links = new ArrayList<>();
        for (String word : edges.strip().replaceAll("\\s*+([-–])\\s*+", "$1").split("[\\s,;]++", -1)) {
            Matcher edge = EDGE.matcher(word);
            if (edge.matches()) {
                links.add(new Network.Link(Integer.parseInt(edge.group(1)) - 1, Integer.parseInt(edge.group(2)) - 1));
            } else if (!word.isEmpty() || links.isEmpty()) {
                throw new BadInputException(
                        "An edge must be written like 1-2, but it is " + NumberText.quote(word) + ".");
            }
        }
        return links;
    }

    /** Empty if no parameter is named. Three words with no values before plain numbers are a table's heading. */
    private Optional<List<Formula>> formulas(String text) {
        List<Formula> coordinates = Formula.ofPoints(text);
        List<String> names = coordinates.stream()
                .flatMap(formula -> formula.parameters().stream())
                .toList();
        boolean heading =
                names.equals(coordinates.stream().limit(3).map(Formula::text).toList())
                        && names.stream().noneMatch(values::containsKey);
        return names.isEmpty() || heading ? Optional.empty() : Optional.of(coordinates);
    }

    public BoundaryText addCurve(String formula) {
        parts.add(FormulaPart.parse(formula));
        return this;
    }

    /** Takes "K=x,y,z". Edges count from 1, and on through the parts. */
    public void addArc(String arc) {
        Matcher given = ARC.matcher(arc);
        if (!given.matches()) {
            throw new BadInputException(
                    "An arc must be written like 1=0.5,0,0.3, but it is " + NumberText.quote(arc) + ".");
        }
        Vec3 through = point("An arc passes through one point", given.group(2), arc);
        int edge = Integer.parseInt(given.group(1)) - 1;
        int before = 0;
        for (int k = 0; k < parts.size(); k++) {
            if (parts.get(k) instanceof CornerPart part) {
                if (edge >= before && edge < before + part.links().size()) {
                    if (part.arcs().containsKey(edge - before)) {
                        throw new BadInputException("Edge " + (edge + 1) + " is given two arcs.");
                    }
                    parts.set(k, part.withArc(edge - before, through));
                    return;
                }
                before += part.links().size();
            }
        }
        throw new BadInputException("There is no edge " + (edge + 1) + " to bend; the corners make " + before + ".");
    }

    /** One point, in the boundary's unit. A refusal states the rule, and quotes the whole of what the user wrote. */
    public Vec3 point(String rule, String text, String whole) {
        List<Vec3> points = converted(CornerText.read(text));
        if (points.size() != 1) {
            throw new BadInputException(rule + ", but " + NumberText.quote(whole) + " has " + points.size() + ".");
        }
        return points.get(0);
    }

    /** Passes a spline through the corners of each loop that has any. */
    public void smooth() {
        parts.replaceAll(part -> part instanceof CornerPart corners ? corners.withSmooth(true) : part);
    }

    /** Joins the points of each spline and each sampled loop by straight wires. */
    public void straighten() {
        parts.replaceAll(part -> part instanceof CornerPart corners
                ? corners.withSmooth(false)
                : part instanceof SampledPart samples
                        ? part(Drawing.of(new PointList(samples.points(), null, List.of()))
                                .read(List.of(), Joining.STRAIGHT)
                                .outlines()
                                .get(0))
                        : part);
    }

    /** Makes the one list of corners those of a whole frame. */
    public void asFrame(NamedFrame frame) {
        if (parts.size() != 1 || !(parts.get(0) instanceof CornerPart corners)) {
            throw new BadInputException("The " + frame.noun() + " takes one list of "
                    + frame.part().corners().size() + " corners.");
        }
        parts.set(0, frame.on(corners));
    }

    public Boundary boundary() {
        return Boundary.of(parts, values).withUnit(unit);
    }

    private List<Vec3> noted(PointList list) {
        notices.addAll(list.notices());
        return converted(list);
    }

    private double factorFrom(@Nullable LengthUnit own) {
        unit = unit == null ? own : unit;
        return own == null || unit == null ? 1 : own.convert(1, unit);
    }

    private List<Vec3> converted(PointList list) {
        double factor = factorFrom(list.unit());
        return factor == 1
                ? list.points()
                : list.points().stream().map(point -> point.times(factor)).toList();
    }
}
