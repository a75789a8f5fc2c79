package dev.soapfilm.scene;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.scene.shape.CornerLoop;
import dev.soapfilm.scene.shape.CrystalShape;
import dev.soapfilm.scene.shape.FrameShape;
import dev.soapfilm.scene.shape.Handle;
import dev.soapfilm.scene.shape.LoopShape;
import dev.soapfilm.scene.shape.Loops;
import dev.soapfilm.scene.shape.Shape;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.periodic.CrystalSurface;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.PlainWords;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A boundary as the user set it. Any boundary remembers family, r and d, because touching r or d returns to them.
 *
 * @param custom the points A to D, or null for the family's own
 * @param shape what stands in place of the quadrilateral, if anything does
 * @param unit of all lengths, if the user named one
 */
public record Boundary(
        Family family,
        double r,
        double d,
        @Nullable Quadrilateral custom,
        Route route,
        @Nullable Shape shape,
        @Nullable LengthUnit unit) {
    public static final Boundary DEFAULT = of(Family.RULED2, 1, 1);

    public Boundary {
        Quadrilateral own = family.boundary(r, d);
        custom = custom == null && route != Route.ABCD ? own : custom;
        if (shape instanceof FrameShape whole && whole.isTetrahedron()) {
            // The whole tetrahedron stands on the quadrilateral's points, and so follows r and d.
            shape = FrameShape.tetrahedron(custom != null ? custom : own);
        }
    }

    public static Boundary of(Family family, double r, double d) {
        return new Boundary(family, r, d, null, Route.ABCD, null, null);
    }

    public static Boundary of(Quadrilateral corners) {
        return DEFAULT.withPoints(corners);
    }

    public static Boundary of(LoopShape... loops) {
        return DEFAULT.withLoops(List.of(loops));
    }

    /** Whether it is four straight wires, which have solvers of their own. */
    public boolean isQuadrilateral() {
        return shape == null;
    }

    /** Whether r and d no longer describe it. */
    public boolean isCustom() {
        return custom != null || !isTetrahedral();
    }

    /** Whether it is four edges of a tetrahedron, or all six. */
    public boolean isTetrahedral() {
        return shape == null || (shape instanceof FrameShape whole && whole.isTetrahedron());
    }

    /** Whether it is one loop or two, as opposed to a frame or a crystal. */
    public boolean hasLoops() {
        return shape == null || shape instanceof Loops;
    }

    /** All six edges of the tetrahedron, or only the quadrilateral's four. */
    public Boundary withAllEdges(boolean all) {
        return new Boundary(family, r, d, custom, route, all ? FrameShape.tetrahedron(points()) : null, unit);
    }

    /** The quadrilateral's points in the order of their labels. */
    public Quadrilateral points() {
        return custom != null ? custom : family.boundary(r, d);
    }

    /** The same in the order in which the wire visits them. */
    public Quadrilateral quadrilateral() {
        return route.through(points());
    }

    /**
     * Its loops, in the terms in which they are edited.
     *
     * @throws BadInputException if it has none
     */
    public Loops loops() {
        if (!hasLoops()) {
            throw new BadInputException("Only a loop can be changed in that way, and this is "
                    + (shape instanceof FrameShape ? "a whole frame." : "a crystal."));
        }
        return shape instanceof Loops loops
                ? loops
                : new Loops(List.of(CornerLoop.of(quadrilateral().corners())));
    }

    public boolean hasTwoLoops() {
        return shape instanceof Loops loops && loops.loops().size() == 2;
    }

    public Network network() {
        return shape instanceof FrameShape whole
                ? Network.of(whole.frame())
                : shape instanceof Loops loops
                        ? Network.of(loops.wire())
                        : shape == null ? Network.of(quadrilateral()) : Network.union(List.of());
    }

    public Optional<CrystalSurface> crystal() {
        return shape instanceof CrystalShape cube
                ? Optional.of(new CrystalSurface(cube.crystal(), cube.cells()))
                : Optional.empty();
    }

    /** Why a method cannot solve it, if it cannot. */
    public Optional<String> obstacle(Algorithm method) {
        return crystal().isEmpty()
                ? method.obstacle(network())
                : method == Algorithm.EXACT
                        ? Optional.empty()
                        : Optional.of("A crystal is grown from the exact patch, and takes no other method.");
    }

    public Algorithm orUsual(Algorithm method) {
        return crystal().isEmpty() ? method.orUsualFor(network()) : Algorithm.EXACT;
    }

    /** A quadrilateral has the tetrahedron's other two edges as guides. */
    public Wireframe wireframe() {
        if (shape != null) {
            return shape.wireframe();
        }
        Quadrilateral points = points();
        Quadrilateral loop = route.through(points);
        List<Wireframe.Corner> corners = new ArrayList<>();
        List<List<Vec3>> wires = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            corners.add(new Wireframe.Corner(Quadrilateral.cornerName(k), points.corner(k)));
            wires.add(List.of(loop.corner(k), loop.corner(k + 1)));
        }
        return new Wireframe(
                List.copyOf(corners),
                List.copyOf(wires),
                List.of(new Segment(loop.p1(), loop.p3()), new Segment(loop.p2(), loop.p4())));
    }

    /** The corners first. On a quadrilateral they go by their labels, and the edges by the route. */
    public List<Handle> handles() {
        if (shape != null) {
            return shape.handles();
        }
        Quadrilateral loop = quadrilateral();
        List<Handle> handles = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            handles.add(new Handle(
                    Handle.Kind.CORNER, 0, route.position(k), Quadrilateral.cornerName(k), points().corner(k)));
        }
        for (int k = 0; k < 4; k++) {
            handles.add(new Handle(
                    Handle.Kind.EDGE, 0, k, route.edgeName(k), loop.corner(k).towards(loop.corner(k + 1), 0.5)));
        }
        return List.copyOf(handles);
    }

    public Boundary withHandleAt(Handle handle, Vec3 position) {
        if (shape == null && handle.kind() == Handle.Kind.CORNER) {
            return withPoint(route.point(handle.index()), position);
        }
        return withShape((shape == null ? loops() : shape).withHandleAt(handle, position));
    }

    /** Four straight wires become the quadrilateral, which may be degenerate in ways that other loops may not. */
    public Boundary withLoops(List<LoopShape> loops) {
        if (loops.size() == 1 && loops.get(0) instanceof CornerLoop loop && loop.isQuadrilateral()) {
            List<Vec3> corners = loop.corners();
            Quadrilateral four = new Quadrilateral(corners.get(0), corners.get(1), corners.get(2), corners.get(3));
            return shape == null && isCustom() && four.equals(quadrilateral())
                    ? this
                    : new Boundary(family, r, d, four, Route.ABCD, null, unit);
        }
        return withShape(new Loops(loops));
    }

    public Boundary withShape(Shape changed) {
        if (changed instanceof Loops loops
                && loops.loops().size() == 1
                && loops.loops().get(0) instanceof CornerLoop loop
                && loop.isQuadrilateral()) {
            return withLoops(loops.loops());
        } else if (changed instanceof FrameShape whole && whole.isTetrahedron()) {
            List<Vec3> corners = whole.frame().corners();
            return withPoints(new Quadrilateral(corners.get(0), corners.get(1), corners.get(2), corners.get(3)))
                    .withAllEdges(true);
        }
        return new Boundary(family, r, d, null, Route.ABCD, changed, unit);
    }

    /** The other boundary's wires and unit, with this one's memory of r and d. */
    public Boundary replacedBy(Boundary other) {
        return new Boundary(family, r, d, other.custom, other.route, other.shape, other.unit);
    }

    public Boundary withFamily(Family changed, double length, double width) {
        return new Boundary(changed, length, width, null, Route.ABCD, isTetrahedral() ? shape : null, unit);
    }

    public Boundary withPoints(Quadrilateral points) {
        return new Boundary(family, r, d, points, route, isTetrahedral() ? shape : null, unit);
    }

    public Boundary withPoint(int label, Vec3 point) {
        return withPoints(points().withCorner(label, point));
    }

    public Boundary withRoute(Route changed) {
        return new Boundary(family, r, d, custom, changed, shape, unit);
    }

    public Boundary withUnit(@Nullable LengthUnit changed) {
        return new Boundary(family, r, d, custom, route, shape, changed);
    }

    public String title() {
        return crystal().isPresent() ? describe() : "Soap films on " + describe();
    }

    /** A few words for a caption. */
    public String describe() {
        if (shape != null) {
            return shape.describe();
        }
        return isCustom()
                ? "corners joined " + route.label()
                : "over a " + PlainWords.of(family).toLowerCase(Locale.ROOT) + ", r = " + Digits.brief(r, 6) + ", d = "
                        + Digits.brief(d, 6);
    }
}
