package dev.soapfilm.scene;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.scene.part.CornerEdits;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.Handle;
import dev.soapfilm.scene.part.NamedFrame;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.scene.part.Placement;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solve.periodic.CrystalSurface;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.wire.Names;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A wire as the user set it: its parts, the values of their parameters, and their unit. A crystal has no part. Immutable. */
public final class Boundary {
    public static final Boundary DEFAULT = of(Family.RULED2, 1, 1);

    private final List<Part> parts;
    private final Map<String, Double> parameters;
    private final @Nullable LengthUnit unit;
    private final @Nullable CrystalSurface crystal;
    private final List<Network> networks;
    private final Network network;
    private final Supplier<Wireframe> wireframe = new Lazy<>(this::draw);
    private final Supplier<List<Handle>> handles = new Lazy<>(this::findHandles);

    private Boundary(
            List<? extends Part> parts,
            Map<String, Double> values,
            @Nullable LengthUnit unit,
            @Nullable CrystalSurface crystal) {
        Map<String, Double> used = new LinkedHashMap<>();
        for (Part part : parts) {
            for (String name : part.parameters()) {
                Double value = values.get(name);
                if (value == null) {
                    throw new BadInputException("The parameter " + NumberText.quote(name)
                            + " has no value; give it one, as with --set " + name + "=1.");
                }
                used.put(name, value);
            }
        }
        Tetrahedron.family(parts)
                .ifPresent(family -> family.boundary(used.getOrDefault("r", 1.0), used.getOrDefault("d", 1.0)));
        parameters = Collections.unmodifiableMap(used);
        this.parts = parts.stream().map(part -> part.withValues(used)).toList();
        this.unit = unit;
        this.crystal = crystal;
        networks = IntStream.range(0, parts.size())
                .mapToObj(k -> this.parts.get(k).network(corner -> cornerName(k, corner)))
                .toList();
        network = Network.union(networks);
    }

    /**
     * Values that no formula names are dropped.
     *
     * @throws BadInputException if a parameter has no value, or a part no shape, as when a curve is open
     */
    public static Boundary of(List<? extends Part> parts, Map<String, Double> values) {
        return new Boundary(parts, values, null, null);
    }

    public static Boundary of(Part... parts) {
        return of(List.of(parts), Map.of());
    }

    public static Boundary of(Family family, double r, double d) {
        return of(List.of(Tetrahedron.part(family)), Map.of("r", r, "d", d));
    }

    public static Boundary of(Quadrilateral corners) {
        return of(CornerPart.of(corners.corners()));
    }

    public static Boundary of(NamedFrame frame) {
        return frame == NamedFrame.TETRAHEDRON
                ? Tetrahedron.withAllEdges(DEFAULT, true)
                : of(List.of(frame.part()), frame.regularValues());
    }

    public static Boundary of(Crystal crystal, int cells) {
        return new Boundary(List.of(), Map.of(), null, new CrystalSurface(crystal, cells));
    }

    public List<Part> parts() {
        return parts;
    }

    /** In the order of their first use. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    /** Of all lengths, if the user named one. */
    public @Nullable LengthUnit unit() {
        return unit;
    }

    public Optional<CrystalSurface> crystal() {
        return Optional.ofNullable(crystal);
    }

    /** Whether it can be dipped, edited and bent, which a crystal cannot. A wire may have no edges, and hold free bubbles. */
    public boolean isWire() {
        return crystal == null;
    }

    /** Whether half turns about its edges continue its film. */
    public boolean canBeRepeated() {
        return network.quadrilateral().isPresent();
    }

    /** A crystal is grown, and a wire is handed to the solver. */
    public FilmResult film(Function<Network, FilmResult> solver) {
        return crystal != null ? crystal.result() : solver.apply(network);
    }

    public Network network() {
        return network;
    }

    public Network network(int part) {
        return networks.get(part);
    }

    /** The middle of the box that holds a part. */
    public Vec3 centre(int part) {
        List<Vec3> points = networks.get(part).points();
        return Bounds.of(points.isEmpty() ? parts.get(part).corners() : points).centre();
    }

    /** The second of two parts has the letters A′, B′ and so on; otherwise the letters run on through the parts. */
    public String cornerName(int part, int corner) {
        if (parts.size() == 2) {
            return Names.corner(corner) + "′".repeat(part);
        }
        return Names.corner(corner
                + parts.stream()
                        .limit(part)
                        .mapToInt(before -> before.corners().size())
                        .sum());
    }

    public Wireframe wireframe() {
        return wireframe.get();
    }

    /** A quadrilateral has the tetrahedron's other two edges as guides. */
    private Wireframe draw() {
        if (crystal != null) {
            return Crystal.wireframe(crystal.cells());
        }
        return new Wireframe(
                        handles().stream()
                                .filter(handle -> handle.kind() == Handle.Kind.CORNER)
                                .map(handle -> new Wireframe.Corner(handle.name(), handle.position()))
                                .toList(),
                        network.polylines(),
                        network.quadrilateral()
                                .map(loop ->
                                        List.of(new Segment(loop.p1(), loop.p3()), new Segment(loop.p2(), loop.p4())))
                                .orElse(List.of()))
                .holding(loneCorners());
    }

    private List<Vec3> loneCorners() {
        return IntStream.range(0, network.corners().size())
                .filter(corner -> network.degree(corner) == 0)
                .mapToObj(corner -> network.corners().get(corner).position())
                .toList();
    }

    /** The corners, then the edges, then the parts. */
    public List<Handle> handles() {
        return handles.get();
    }

    private List<Handle> findHandles() {
        List<Handle> found = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            if (parts.get(k) instanceof CornerPart part) {
                for (int corner = 0; corner < part.corners().size(); corner++) {
                    found.add(new Handle(
                            Handle.Kind.CORNER,
                            k,
                            corner,
                            cornerName(k, corner),
                            part.corners().get(corner)));
                }
                List<Vec3> middles = CornerEdits.middles(part);
                for (int edge = 0; edge < middles.size(); edge++) {
                    Network.Link link = part.links().get(edge);
                    found.add(new Handle(
                            Handle.Kind.EDGE,
                            k,
                            edge,
                            cornerName(k, link.from()) + cornerName(k, link.to()),
                            middles.get(edge)));
                }
            }
            if (parts.get(k).corners().isEmpty()
                    || (parts.size() > 1 && !networks.get(k).edges().isEmpty())) {
                found.add(new Handle(Handle.Kind.PART, k, 0, String.valueOf(k + 1), centre(k)));
            }
        }
        found.sort(Comparator.comparing(Handle::kind));
        return List.copyOf(found);
    }

    public Boundary withHandleAt(Handle handle, Vec3 position) {
        Part part = parts.get(handle.part());
        return withPart(
                handle.part(),
                switch (handle.kind()) {
                    case CORNER -> ((CornerPart) part).withCorner(handle.index(), position);
                    case EDGE -> CornerEdits.pulled((CornerPart) part, handle.index(), position);
                    case PART -> part.placed(Placement.moving(position.minus(handle.position())));
                });
    }

    /** Moves one of the corners that {@link #handles} lists first. */
    public Boundary withCorner(int index, Vec3 position) {
        return withHandleAt(handles().get(index), position);
    }

    public Boundary withPart(int index, Part part) {
        List<Part> changed = new ArrayList<>(parts);
        changed.set(index, part);
        return withParts(changed);
    }

    /** A parameter that is new starts at 1. */
    public Boundary withParts(List<? extends Part> changed) {
        Map<String, Double> values = new HashMap<>(parameters);
        changed.forEach(part -> part.parameters().forEach(name -> values.putIfAbsent(name, 1.0)));
        return new Boundary(changed, values, unit, null);
    }

    /** Refuses a name that no formula has. */
    public Boundary withParameters(Map<String, Double> changed) {
        for (String name : changed.keySet()) {
            if (!parameters.containsKey(name)) {
                throw new BadInputException("The wire has no parameter " + NumberText.quote(name)
                        + (parameters.isEmpty()
                                ? ", nor any other."
                                : "; it has " + String.join(", ", parameters.keySet()) + "."));
            }
        }
        Map<String, Double> values = new HashMap<>(parameters);
        values.putAll(changed);
        return new Boundary(parts, values, unit, crystal);
    }

    public Boundary withUnit(@Nullable LengthUnit changed) {
        return changed == unit ? this : new Boundary(parts, parameters, changed, crystal);
    }

    /** Why a method cannot solve it, if it cannot. */
    public Optional<String> obstacle(Algorithm method) {
        if (crystal == null) {
            return method.obstacle(network);
        }
        return method == Algorithm.EXACT
                ? Optional.empty()
                : Optional.of("A crystal is grown from the exact patch, and takes no other method.");
    }

    /** This method if it can solve the wire, or else the usual one. */
    public Algorithm orUsual(Algorithm method) {
        return crystal != null ? Algorithm.EXACT : obstacle(method).isEmpty() ? method : Algorithm.AUTO;
    }

    /** A few words for a title. */
    public String name() {
        if (crystal != null) {
            return crystal.describe();
        }
        return Tetrahedron.describe(this)
                .orElseGet(() -> parts.isEmpty()
                        ? "no wire"
                        : parts.size() > 2
                                ? parts.size() + " loops"
                                : parts.stream().map(Part::describe).collect(Collectors.joining(" to ")));
    }

    /** The name with the parameters' values, for a caption. */
    public String describe() {
        return name()
                + parameters.entrySet().stream()
                        .map(value -> ", " + value.getKey() + " = " + Digits.brief(value.getValue(), 6))
                        .collect(Collectors.joining());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Boundary same
                && parts.equals(same.parts)
                && parameters.equals(same.parameters)
                && unit == same.unit
                && Objects.equals(crystal, same.crystal);
    }

    @Override
    public int hashCode() {
        return Objects.hash(parts, parameters, unit, crystal);
    }

    @Override
    public String toString() {
        return parts + " " + parameters + " " + unit + " " + crystal;
    }
}
