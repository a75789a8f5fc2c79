package dev.soapfilm.scene;

import dev.soapfilm.geometry.Family;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.NamedFrame;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.text.PlainWords;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The paper's wire: four corners that follow r and d, joined by four straight edges along a route, or by all six. */
public final class Tetrahedron {
    private static final CornerPart RULED1 = CornerPart.parse("0,0,0 r,d,0 0,d,d r,0,d");
    private static final CornerPart RULED2 = CornerPart.parse("0,0,0 r,0,d r,d,0 0,d,d");

    private Tetrahedron() {}

    static CornerPart part(Family family) {
        return family == Family.RULED1 ? RULED1 : RULED2;
    }

    /** The family whose corners these still are, whichever of them are joined. */
    public static Optional<Family> family(List<? extends Part> parts) {
        return Stream.of(Family.values())
                .filter(family ->
                        parts.size() == 1 && parts.get(0) instanceof CornerPart part && isFamily(part, part(family)))
                .findFirst();
    }

    private static boolean isFamily(CornerPart part, CornerPart family) {
        Map<String, Double> any = Map.of("r", 1.0, "d", 1.0);
        return part.formulas().equals(family.formulas())
                && part.withValues(any).corners().equals(family.withValues(any).corners());
    }

    /** The one part, if it is four corners with straight edges along a route or with all six. */
    public static Optional<CornerPart> of(Boundary boundary) {
        return boundary.parts().size() == 1
                        && boundary.parts().get(0) instanceof CornerPart part
                        && part.corners().size() == 4
                        && part.arcs().isEmpty()
                        && !part.smooth()
                        && (part.frame() != null || route(part).isPresent())
                ? Optional.of(part)
                : Optional.empty();
    }

    /** Empty unless it has four straight edges. */
    public static Optional<Route> route(Boundary boundary) {
        return of(boundary).flatMap(Tetrahedron::route);
    }

    private static Optional<Route> route(CornerPart part) {
        return Stream.of(Route.values())
                .filter(route -> route.links().equals(part.links()))
                .findFirst();
    }

    public static boolean hasAllEdges(Boundary boundary) {
        return of(boundary).filter(part -> part.frame() != null).isPresent();
    }

    /** The boundary must be a tetrahedron. */
    public static Boundary withRoute(Boundary boundary, Route route) {
        return boundary.withPart(0, of(boundary).orElseThrow().withLinks(route.links(), null));
    }

    /** The boundary must be a tetrahedron. */
    public static Boundary withAllEdges(Boundary boundary, boolean all) {
        return all
                ? boundary.withPart(0, NamedFrame.TETRAHEDRON.on(of(boundary).orElseThrow()))
                : withRoute(boundary, Route.ABCD);
    }

    /** A family's corners, with the unit of any boundary, and with all six edges if it had them. */
    public static Boundary withFamily(Boundary boundary, Family family, double r, double d) {
        return withAllEdges(Boundary.of(family, r, d), hasAllEdges(boundary)).withUnit(boundary.unit());
    }

    /** The paper's words for four straight edges. */
    static Optional<String> describe(Boundary boundary) {
        return route(boundary).map(route -> family(boundary.parts())
                .filter(family -> route == Route.ABCD)
                .map(family -> "over a " + PlainWords.of(family).toLowerCase(Locale.ROOT))
                .orElse("corners joined " + route.label()));
    }
}
