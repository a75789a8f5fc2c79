package dev.soapfilm.scene.part;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.text.Formula;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Network.Link;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The frames that can be asked for by name. All but the tetrahedron have edges of length 1. */
public enum NamedFrame implements Keyed {
    TETRAHEDRON,
    PRISM,
    CUBE,
    OCTAHEDRON,
    DODECAHEDRON,
    ICOSAHEDRON,
    PYRAMID,
    PENTAGONAL_PRISM;

    private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;

    /** Such as "pentagonal prism". */
    public String noun() {
        return key().replace('-', ' ');
    }

    /** The library's constant for it, if it is one of the three whose usual films are known beforehand. */
    public Optional<Frame.Kind> kind() {
        return Stream.of(Frame.Kind.values())
                .filter(kind -> kind.name().equals(name()))
                .findFirst();
    }

    /** Its regular form. The height of a prism, a cube, a pyramid or an octahedron is the parameter h. */
    public CornerPart part() {
        List<Vec3> regular = corners();
        List<Link> links = kind().map(Network::links)
                .orElseGet(() -> this == PENTAGONAL_PRISM ? Network.prism(5) : shortest(regular));
        Map<Integer, Formula> heights = new HashMap<>();
        if (EnumSet.of(PRISM, CUBE, PYRAMID, PENTAGONAL_PRISM).contains(this)) {
            IntStream.range(0, regular.size())
                    .filter(k -> regular.get(k).z() > 0)
                    .forEach(k -> heights.put(3 * k + 2, new Formula("h")));
        } else if (this == OCTAHEDRON) {
            IntStream.range(0, regular.size())
                    .filter(k -> regular.get(k).z() != 0)
                    .forEach(k ->
                            heights.put(3 * k + 2, new Formula(regular.get(k).z() > 0 ? "h/2" : "-h/2")));
        }
        return new CornerPart(regular, heights, links, Map.of(), false, this);
    }

    /** The values for which {@link #part} is regular. */
    public Map<String, Double> regularValues() {
        return Map.of("h", Bounds.of(corners()).size().z());
    }

    /** Its edges between other corners. */
    public CornerPart on(CornerPart points) {
        CornerPart regular = part();
        if (points.corners().size() != regular.corners().size()) {
            throw new BadInputException((this == OCTAHEDRON || this == ICOSAHEDRON ? "An " : "A ") + noun() + " has "
                    + regular.corners().size() + " corners, not "
                    + points.corners().size() + ".");
        }
        return points.withLinks(regular.links(), this);
    }

    private List<Vec3> corners() {
        return switch (this) {
            case TETRAHEDRON, PRISM, CUBE -> Frame.regular(kind().orElseThrow()).corners();
            case OCTAHEDRON -> mirrored(Math.sqrt(0.5), new Vec3(1, 0, 0));
            case DODECAHEDRON -> mirrored(GOLDEN / 2, new Vec3(1, 1, 1), new Vec3(0, 1 / GOLDEN, GOLDEN));
            case ICOSAHEDRON -> mirrored(0.5, new Vec3(0, 1, GOLDEN));
            case PYRAMID -> List.of(Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0), Vec3.Y, new Vec3(0.5, 0.5, Math.sqrt(0.5)));
            case PENTAGONAL_PRISM ->
                IntStream.range(0, 10)
                        .mapToObj(k -> new Vec3(Math.cos(0.4 * Math.PI * (k % 5)), Math.sin(0.4 * Math.PI * (k % 5)), 0)
                                .times(0.5 / Math.sin(Math.PI / 5))
                                .with(2, k < 5 ? 0 : 1))
                        .toList();
        };
    }

    /** The images of some points under all changes of sign and cyclic changes of the axes, scaled. */
    private static List<Vec3> mirrored(double scale, Vec3... points) {
        Set<Vec3> images = new LinkedHashSet<>();
        for (Vec3 point : points) {
            for (int image = 0; image < 24; image++) {
                Vec3 moved = Vec3.ZERO;
                for (int axis = 0; axis < 3; axis++) {
                    double sign = ((image >> axis) & 1) == 0 ? 1 : -1;
                    // Adding zero turns -0.0 into 0.0, so that equal images are seen to be.
                    moved = moved.with((axis + image / 8) % 3, sign * scale * point.coordinate(axis) + 0.0);
                }
                images.add(moved);
            }
        }
        return List.copyOf(images);
    }

    private static List<Link> shortest(List<Vec3> corners) {
        List<Link> links = new ArrayList<>();
        for (int from = 0; from < corners.size(); from++) {
            for (int to = from + 1; to < corners.size(); to++) {
                if (corners.get(from).distanceTo(corners.get(to)) < 1.01) {
                    links.add(new Link(from, to));
                }
            }
        }
        return links;
    }
}
