package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.mesh.PointGrid;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A wire alone as one solid of round rods, to be printed and dipped in soap. */
public final class PrintedWire {
    /** Cubes across a rod. With fewer than the least it is no longer round. */
    private static final double MOST_ACROSS = 10;

    private static final double FEWEST_ACROSS = 3;
    private static final int AMPLE = 400_000;

    private final Dimensions dimensions;
    private final int pieces;
    /** The wire and its holder, at their final size. */
    private final List<Segment> segments;

    private final double scale;
    private final double wireSize;

    /**
     * Lays the rods out, which is quick.
     *
     * @throws BadInputException if they are too thin for the wire's length
     */
    public PrintedWire(List<Segment> wire, Dimensions dimensions) {
        this.dimensions = dimensions;
        double size = bounds(wire).longestSide();
        if (!(size > 0)) {
            throw new BadInputException("The wire has no length, so there is nothing to print.");
        }
        List<List<Segment>> separate = pieces(wire, size);
        pieces = separate.size();
        List<Segment> all = new ArrayList<>(wire);
        all.addAll(new Holder(separate).segments(dimensions.body() == Dimensions.Body.WIRE_AND_HANDLE));
        Bounds box = bounds(all);
        scale = dimensions.fit() > 0 ? (dimensions.fit() - dimensions.rods()) / box.longestSide() : 1;
        Vec3 origin = dimensions.fit() > 0 ? box.low() : Vec3.ZERO;
        segments = all.stream()
                .map(rod -> new Segment(
                        rod.from().minus(origin).times(scale),
                        rod.to().minus(origin).times(scale)))
                .toList();
        wireSize = scale * size + dimensions.rods();
        double least = FEWEST_ACROSS * spacingFor(0.9 * Model.MAX_TRIANGLES);
        if (least > dimensions.rods()) {
            throw new BadInputException("Rods of " + dimensions.describe(dimensions.rods()) + " would need over "
                    + Model.MAX_TRIANGLES + " triangles on this wire. Any diameter from "
                    + dimensions.describe(Digits.roundStep(least * least / dimensions.rods())) + " up works.");
        }
    }

    private static Bounds bounds(List<Segment> rods) {
        return Bounds.of(rods.stream().flatMap(rod -> Stream.of(rod.from(), rod.to())));
    }

    private static List<List<Segment>> pieces(List<Segment> wire, double size) {
        PointGrid ends = new PointGrid(wire.get(0).from(), 1e-6 * size);
        DisjointSets joined = new DisjointSets(wire.size());
        for (int k = 0; k < wire.size(); k++) {
            for (Vec3 end : List.of(wire.get(k).from(), wire.get(k).to())) {
                for (int other : ends.near(end)) {
                    joined.join(k, other / 2);
                }
                ends.add(end);
            }
        }
        return List.copyOf(IntStream.range(0, wire.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        joined::representative, TreeMap::new, Collectors.mapping(wire::get, Collectors.toList())))
                .values());
    }

    private double spacingFor(double triangles) {
        double length = segments.stream()
                .mapToDouble(rod -> rod.from().distanceTo(rod.to()))
                .sum();
        return new Spacing(5 * length * dimensions.rods(), dimensions.rods()).giving(triangles);
    }

    /** The box that the solid fills. */
    public Bounds bounds() {
        return bounds(segments).widened(dimensions.rods() / 2);
    }

    /** The solid, which is closed and manifold, faces outwards and does not cross itself. */
    public Model build(Runnable cancellationCheck) {
        double rods = dimensions.rods();
        double spacing = Math.min(Math.max(rods / MOST_ACROSS, spacingFor(AMPLE)), rods / FEWEST_ACROSS);
        List<Vec3> seeds = segments.stream().map(Segment::from).toList();
        TriangleMesh solid =
                Solid.levelSet(new Rods(segments, rods), bounds(segments), seeds, rods, spacing, cancellationCheck);
        List<String> remarks = new ArrayList<>();
        if (pieces > 1) {
            remarks.add("The wire's " + pieces
                    + " separate loops are held together by arms and a bar, on one side of them.");
        }
        if (dimensions.fit() > 0 && wireSize < 0.999 * dimensions.fit()) {
            remarks.add("The wire itself is " + Digits.brief(wireSize, 3) + " mm across.");
        }
        return new Model(solid, scale, String.join(" ", remarks)).fitted(dimensions.fit());
    }
}
