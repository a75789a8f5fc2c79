package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.DisjointSets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Opens a small cell in a film, which the relaxation then swells to its volume. */
final class Blowing {
    /** The cell starts at no more than these shares of its final radius, and of the distance to the wire. */
    private static final double OF_RADIUS = 0.8;

    private static final double OF_CLEARANCE = 0.7;

    /** A bubble's radius and distance are within this factor of the size of the rest. */
    private static final double RANGE = 1000;

    private final Chain chain;
    private final double radius;
    private final Coefficient wall;

    private Blowing(Chain chain, double volume) {
        this.chain = chain;
        radius = radius(volume);
        wall = Coefficient.wallOf(chain.volumes.size()).plus(new Coefficient(1, 0));
        chain.volumes.add(volume);
    }

    /** A chain with no wire and no film, in units that suit a first bubble. */
    static Chain emptySpace(double volume, @Nullable Vec3 place) {
        Vec3 centre = place == null ? Vec3.ZERO : place;
        List<Vec3> ends = List.of(centre.plus(radius(volume), Vec3.X), centre.plus(-radius(volume), Vec3.X));
        return new Chain(new ScaledWire(List.of(), ends, Dips.COARSE));
    }

    /**
     * The volume and the place are in the wire's own units. A place that is clear of the film gets a free bubble.
     *
     * @param place null for the central junction
     * @param wide whether the cell swallows the film round it at once, as a quick puff does
     */
    static void blow(Chain chain, double volume, @Nullable Vec3 place, boolean wide) {
        double scaled = volume / Math.pow(chain.wire.scale(), 3);
        Vec3 centre = place == null ? null : chain.wire.scaled(place);
        if (!(radius(scaled) > 1 / RANGE && radius(scaled) < RANGE)) {
            throw new BadInputException("This bubble is more than a thousand times "
                    + (scaled < 1 ? "smaller" : "larger") + " than what it is added to.");
        }
        if (centre != null && !(centre.length() < RANGE)) {
            throw new BadInputException("This bubble is too far from what it is added to.");
        }
        new Blowing(chain, scaled).open(centre, wide);
    }

    /** The radius of a ball of some volume. */
    static double radius(double volume) {
        return Math.cbrt(3 * volume / (4 * Math.PI));
    }

    private void open(@Nullable Vec3 place, boolean wide) {
        if (chain.faces.isEmpty() || (place != null && chain.nearestFace(place).distanceTo(place) > radius)) {
            addFreeBubble(place == null ? Vec3.ZERO : place);
        } else {
            Node seed = place == null
                    ? centralJunction()
                    : nearest(place, node -> true).orElseGet(this::anyFreeNode);
            if (wide) {
                swallow(seed, reach(seed));
            }
            inflate(seed, reach(seed));
        }
        FilmGroup.derive(chain, List.of());
    }

    private Optional<Node> nearest(Vec3 place, Predicate<Node> wanted) {
        return chain.nodes.stream()
                .filter(node -> !node.isOnWire() && wanted.test(node))
                .min(Comparator.comparingDouble(node -> node.position.distanceTo(place)));
    }

    private Node anyFreeNode() {
        return chain.splitFace(chain.faces.get(0));
    }

    /** The film's middle if the cell covers a junction from there, and else the junction that is nearest to it. */
    private Node centralJunction() {
        Vec3 centroid = Vec3.ZERO;
        double area = chain.area();
        for (Face face : chain.faces) {
            centroid = centroid.plus(face.area() / area, face.centroid());
        }
        Vec3 centre = centroid;
        Node middle = nearest(centre, node -> true).orElseGet(this::anyFreeNode);
        Node junction = nearest(centre, node -> node.kind() == Kind.TETRAHEDRAL_POINT)
                .or(() -> nearest(centre, node -> node.kind() == Kind.TRIPLE_LINE))
                .orElse(middle);
        return junction.distanceTo(middle) < reach(middle) ? middle : junction;
    }

    /** How large the cell may start without reaching the wire, or eating another bubble whole. */
    private double reach(Node seed) {
        double reach = OF_RADIUS * radius;
        for (Node node : chain.nodes) {
            reach = node.isOnWire() ? Math.min(reach, OF_CLEARANCE * node.distanceTo(seed)) : reach;
        }
        for (double volume : chain.volumes.subList(0, chain.volumes.size() - 1)) {
            reach = Math.min(reach, radius(volume) / 2);
        }
        return reach;
    }

    private void swallow(Node seed, double reach) {
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Node neighbour : seed.link().neighbours) {
                if (!neighbour.isOnWire() && neighbour.distanceTo(seed) < reach) {
                    chain.merge(neighbour, seed);
                    grew = true;
                }
            }
        }
    }

    /** Replaces a node's faces by a cap over each region between them. */
    private void inflate(Node seed, double reach) {
        for (Node neighbour : seed.link().neighbours) {
            double share = reach / neighbour.distanceTo(seed);
            if (share < 0.8) {
                chain.split(seed, neighbour, share);
            }
        }
        List<Face> star = List.copyOf(seed.star);
        DisjointSets regions = regions(seed);
        Map<Integer, Vec3> outwards = new TreeMap<>();
        for (int side = 0; side < 2 * star.size(); side++) {
            outwards.merge(
                    regions.representative(side), star.get(side / 2).normal().times(sign(side)), Vec3::plus);
        }
        Map<Integer, Node> apexes = new HashMap<>();
        Map<Integer, Coefficient> walls = new HashMap<>();
        outwards.forEach((region, way) -> {
            apexes.put(region, chain.addNode(seed.position.plus(0.8 * reach, way.unit()), seed.size));
            walls.put(region, wallAt(seed.position.plus(0.05 * reach, way.unit())));
        });
        star.forEach(chain::remove);
        apexes.forEach((region, apex) -> {
            for (int side = 0; side < 2 * star.size(); side++) {
                if (regions.representative(side) == region) {
                    Face face = star.get(side / 2);
                    chain.add(
                            apex,
                            face.after(seed),
                            face.before(seed),
                            walls.getOrDefault(region, wall).times(sign(side)));
                }
            }
        });
    }

    /** Face k has the side 2k towards its normal, and the side 2k + 1 away from it. */
    private static int sign(int side) {
        return side % 2 == 0 ? 1 : -1;
    }

    /** Joins the sides that look at each other round each spoke. */
    private static DisjointSets regions(Node seed) {
        DisjointSets regions = new DisjointSets(2 * seed.star.size());
        for (Node end : seed.link().neighbours) {
            Vec3 axis = end.position.minus(seed.position).unit();
            Vec3 u = axis.perpendicular();
            List<Face> fan = seed.facesWith(end);
            fan.sort(Comparator.comparingDouble(face -> {
                Vec3 way = face.opposite(seed, end).position.minus(seed.position);
                return Math.atan2(way.dot(axis.cross(u)), way.dot(u));
            }));
            for (int k = 0; k < fan.size(); k++) {
                Face face = fan.get(k);
                Face next = fan.get((k + 1) % fan.size());
                regions.join(
                        2 * seed.star.indexOf(face) + (face.direction(seed, end) > 0 ? 0 : 1),
                        2 * seed.star.indexOf(next) + (next.direction(seed, end) > 0 ? 1 : 0));
            }
        }
        return regions;
    }

    /** The coefficient of a wall that faces out of the new bubble, and into whichever other holds a point. */
    private Coefficient wallAt(Vec3 point) {
        Coefficient coefficient = wall;
        for (int bubble = 0; bubble < chain.volumes.size() - 1; bubble++) {
            double angle = 0;
            for (Face face : chain.faces) {
                angle += face.coefficient.side(bubble) * face.solidAngle(point);
            }
            coefficient = angle > 2 * Math.PI
                    ? coefficient.plus(Coefficient.wallOf(bubble).times(-1))
                    : coefficient;
        }
        return coefficient;
    }

    /** An octahedron, which its pressure will round. */
    private void addFreeBubble(Vec3 centre) {
        Coefficient coefficient = wallAt(centre);
        int first = chain.nodes.size();
        for (int k = 0; k < 6; k++) {
            chain.addNode(centre.plus(sign(k) * OF_RADIUS * radius, Vec3.axis(k / 2)), radius);
        }
        for (int octant = 0; octant < 8; octant++) {
            chain.add(
                    chain.nodes.get(first + (octant & 1)),
                    chain.nodes.get(first + 2 + ((octant >> 1) & 1)),
                    chain.nodes.get(first + 4 + (octant >> 2)),
                    coefficient.times(sign(Integer.bitCount(octant))));
        }
    }
}
