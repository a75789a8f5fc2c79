package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.PlainWords;
import dev.soapfilm.text.PointList;
import dev.soapfilm.wire.Bezier;
import dev.soapfilm.wire.Network;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loops that a file holds, numbered from 1 in the file's order. Lines that branch count as one loop. Immutable. */
public final class Drawing {
    /** The most spans of curves that fit a scene file. */
    private static final int MAX_CURVED_SPANS = 10_000;

    /** More loose ends than this are a sketch, and no wire with handles. */
    private static final int MAX_TAILS = 16;

    private final List<LoopFinder.Component> components;
    private final List<Vec3> looseEnds;
    private final boolean hasFreeLines;
    private final List<Vec3> backdrop;
    private final Tolerance tolerance;
    /** Whether the user listed the points one by one, so that each may be meant as a corner. */
    private final boolean listed;

    private final @Nullable LengthUnit unit;
    private final List<String> notices;

    /** Some loops of a drawing, with what the user should know of how they were read. */
    public record Reading(List<Outline> outlines, @Nullable LengthUnit unit, List<String> notices) {}

    private Drawing(
            List<LoopFinder.Component> components,
            List<Vec3> looseEnds,
            boolean hasFreeLines,
            List<Vec3> backdrop,
            Tolerance tolerance,
            boolean listed,
            @Nullable LengthUnit unit,
            List<String> notices) {
        this.components = components;
        this.looseEnds = looseEnds;
        this.hasFreeLines = hasFreeLines;
        this.backdrop = backdrop;
        this.tolerance = tolerance;
        this.listed = listed;
        this.unit = unit;
        this.notices = notices;
    }

    /** The one loop through a list's points. */
    public static Drawing of(PointList list) {
        return of(list, WrittenPrecision.of(list.points()), true);
    }

    /** The one loop through the vertices of a file that joins none. The last may repeat the first. */
    public static Drawing of(PointList list, WrittenPrecision precision) {
        List<Vec3> points = list.points();
        int count = points.size() - (points.size() > 3 && points.get(0).equals(points.get(points.size() - 1)) ? 1 : 0);
        return of(new PointList(points.subList(0, count), list.unit(), list.notices()), precision, false);
    }

    private static Drawing of(PointList list, WrittenPrecision precision, boolean listed) {
        if (list.points().size() < 3) {
            throw new BadInputException("A boundary needs three points, but there are "
                    + list.points().size() + ".");
        }
        Linework loop = new Linework();
        loop.polyline(list.points(), true);
        return new Drawing(
                List.of(new LoopFinder.Component(List.of(
                        loop.spans.stream().map(Linework.RoughSpan::span).toList()))),
                List.of(),
                false,
                List.of(),
                Tolerance.of(Bounds.of(list.points()), precision),
                listed,
                list.unit(),
                list.notices());
    }

    /**
     * Joins the ends of some lines.
     *
     * @throws BadInputException if they close no loop
     */
    public static Drawing of(
            Linework linework, WrittenPrecision precision, @Nullable LengthUnit unit, Collection<String> remarks) {
        if (linework.isEmpty()) {
            throw new BadInputException(("It holds no lines, curves or faces. " + String.join(" ", remarks)).strip());
        }
        Tolerance tolerance = Tolerance.of(
                Bounds.of(linework.spans.stream().flatMap(rough -> rough.span().points().stream())), precision);
        SpanGraph graph = new SpanGraph(linework, tolerance, precision.scale());
        List<String> notices = new ArrayList<>(remarks);
        if (graph.repeats > 0) {
            notices.add("Lines that lie on top of each other were read as one wire.");
        }
        if (graph.widestGap > Math.min(tolerance.reach(), 1e-5 * tolerance.size())) {
            notices.add("Gaps of up to " + Digits.brief(graph.widestGap, 2) + " were taken for rounding, and closed.");
        }
        LoopFinder finder = new LoopFinder(graph);
        Drawing drawing = new Drawing(
                finder.components(linework.source == Linework.Source.RIM),
                finder.looseEnds,
                finder.hasFreeLines,
                linework.backdrop,
                tolerance,
                false,
                unit,
                notices);
        if (drawing.size() == 0) {
            String nothing = linework.source == Linework.Source.LINES
                    ? "Its lines have no length."
                    : "The mesh is closed, and has no rim.";
            throw new BadInputException(
                    ((drawing.isOpen() ? drawing.opening() : nothing) + " " + String.join(" ", remarks)).strip());
        }
        return drawing;
    }

    /** How many loops there are. */
    public int size() {
        return components.size();
    }

    /** Whether some lines may be a loop that failed to close. Tails that hang on the loops, far apart, are none. */
    public boolean isOpen() {
        return hasFreeLines
                || looseEnds.size() > MAX_TAILS
                || looseEnds.stream().anyMatch(end -> gapAt(end).isPresent());
    }

    /** A sentence that says where a line ends in the air. */
    public String opening() {
        Vec3 end = looseEnds.stream()
                .limit(MAX_TAILS)
                .filter(one -> gapAt(one).isPresent())
                .findFirst()
                .orElse(looseEnds.get(0));
        return "The boundary is open at " + place(end, 5)
                + gapAt(end)
                        .map(gap -> ", where there is a gap of " + Digits.brief(gap, 2))
                        .orElse("") + ".";
    }

    /** The distance to another loose end that is near. */
    private Optional<Double> gapAt(Vec3 end) {
        return looseEnds.stream()
                .map(end::distanceTo)
                .filter(gap -> gap > 0 && gap < 0.1 * tolerance.size())
                .min(Double::compare);
    }

    /** A point for a message, to so many digits of the drawing's size, however far from the origin the drawing lies. */
    private String place(Vec3 point, int digits) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> new BigDecimal(point.coordinate(axis))
                        .setScale(
                                digits - 1 - (int) Math.floor(Math.log10(tolerance.size() + tolerance.noise())),
                                RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** A loop as chains of points, fine enough for a small picture. */
    public List<List<Vec3>> polylines(int loop) {
        return components.get(loop - 1).chains().stream()
                .map(chain -> {
                    List<Vec3> points = new ArrayList<>(List.of(chain.get(0).start()));
                    for (Bezier span : chain) {
                        int steps = span.isLine() ? 1 : Math.max(1, Math.min(12, 400 / chain.size()));
                        IntStream.rangeClosed(1, steps).forEach(k -> points.add(span.at((double) k / steps)));
                    }
                    return points;
                })
                .toList();
    }

    /** Some points of the mesh whose rim it is, which show where the loops lie; none for a drawing of lines. */
    public List<Vec3> backdrop() {
        return backdrop;
    }

    /** A loop's size and place, such as "2.5 wide, at (1, 0, 3)". */
    public String describe(int loop) {
        Bounds bounds = Bounds.of(polylines(loop).stream().flatMap(List::stream));
        return (components.get(loop - 1).chains().size() > 1 ? "a frame, " : "") + Digits.brief(bounds.longestSide(), 3)
                + (unit == null ? "" : " " + unit.key()) + " wide, at " + place(bounds.centre(), 3);
    }

    /** The first loops with their numbers, a line for each. */
    public String listing() {
        int shown = size() > 21 ? 20 : size();
        return IntStream.rangeClosed(1, shown)
                        .mapToObj(loop -> "\n  " + loop + ": " + describe(loop))
                        .collect(Collectors.joining())
                + (shown < size() ? "\n  and " + (size() - shown) + " more" : "");
    }

    /**
     * The loops with these numbers, or the whole drawing for none.
     *
     * @throws BadInputException if there is no such loop, or the whole is open or has too many
     */
    public Reading read(List<Integer> chosen, Joining joining) {
        Set<String> said = new LinkedHashSet<>(notices);
        String choose = " --loop K keeps only those named:";
        if (chosen.isEmpty() && isOpen()) {
            throw new BadInputException(opening() + " Beside that there " + (size() == 1 ? "is " : "are ")
                    + PlainWords.count(size(), "closed loop") + ", and" + choose + listing());
        } else if (chosen.isEmpty() && size() > Network.MAX_LOOPS) {
            throw new BadInputException("There are " + size() + " loops, over the limit of " + Network.MAX_LOOPS + "."
                    + choose + listing());
        } else if (!looseEnds.isEmpty()) {
            said.add("Lines that close no loop were left out, such as at the loose end " + place(looseEnds.get(0), 5)
                    + ".");
        }
        for (int loop : chosen) {
            if (loop < 1 || loop > size()) {
                throw new BadInputException("There is no loop " + loop + "; the file has " + size() + ":" + listing());
            }
        }
        List<Outline> outlines = (chosen.isEmpty()
                        ? IntStream.rangeClosed(1, size()).boxed()
                        : chosen.stream().distinct())
                .map(loop -> outline(components.get(loop - 1).chains(), joining, said::add))
                .toList();
        long spans = outlines.stream()
                .flatMap(outline ->
                        outline instanceof Outline.Edges edges ? edges.curves().values().stream() : Stream.empty())
                .mapToLong(curve -> curve.spans().size())
                .sum();
        if (spans > MAX_CURVED_SPANS) {
            throw new BadInputException(
                    "The curves have " + spans + " spans, over the limit of " + MAX_CURVED_SPANS + ".");
        }
        return new Reading(outlines, unit, List.copyOf(said));
    }

    private Outline outline(List<List<Bezier>> chains, Joining joining, Consumer<String> said) {
        PointReading points = new PointReading(tolerance, joining, said);
        List<Bezier> first = chains.get(0);
        if (chains.size() == 1 && first.stream().allMatch(Bezier::isLine)) {
            return points.of(first.stream().map(Bezier::start).toList(), listed);
        } else if (joining == Joining.SMOOTH) {
            said.accept("Wires with curves were left as they are drawn, and not smoothed.");
        }
        EdgeReading edges = new EdgeReading(tolerance, points);
        return chains.size() == 1 ? edges.loop(first) : edges.frame(chains);
    }
}
