package dev.soapfilm.scene;

import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.FormulaPart;
import dev.soapfilm.scene.part.NamedFrame;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.exact.SchwarzSurface;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Boundaries worth a look, each with a view and a camera that suit it. */
public enum Preset implements Keyed {
    REGULAR("Regular tetrahedron", "Four edges of a regular tetrahedron: r = d = 1."),
    FIG1("Fig. 1 of the paper", "The ruled1 surface at r = 1, d = 2."),
    FIG2("Fig. 2 of the paper", "The ruled2 surface at r = 2, d = 1."),
    FIG3("Fig. 3 of the paper", "The film on ruled1 at r = 1, d = 2."),
    FIG4("Fig. 4 of the paper", "The height difference at r = d = 1, N = 40."),
    FIG5("Fig. 5 of the paper", "The height difference at r = 2, d = 1, N = 40."),
    SCHWARZ("Schwarz's surface", "The exact film on the paper's corners A, B, C, D."),
    SCHWARZ_D("Schwarz D", "The regular patch, grown into the diamond surface."),
    SCHWARZ_P("Schwarz P", "Angles of 60° and 90°, grown into the primitive surface."),
    LIFTED_CORNER("One lifted corner", "A square with one corner raised."),
    DART("Dart", "A concave outline, where the bilinear patch is worst."),
    BOW_TIE("Bow tie", "Two wires that almost cross."),
    FLAT("Flat frame", "A planar boundary, where both surfaces agree."),
    PENTAGON("Pentagon", "Five straight wires."),
    CUBE_HEXAGON("The cube's hexagon", "Six edges of a cube, which bear a monkey saddle."),
    SAIL("Sail", "Four arcs between two high and two low corners."),
    SADDLE_RING("Saddle ring", "A circle, bent up twice and down twice."),
    ENNEPER("Enneper", "A piece of Enneper's surface."),
    SCHERK("Scherk", "A round piece of Scherk's first surface."),
    HELICOID("Helicoid", "A piece of the spiral ramp."),
    CATENOID("Catenoid", "Two rings. Pull them apart, and the film snaps."),
    TWO_SQUARES("Two squares", "The tube between two squares."),
    TETRAHEDRON("Whole tetrahedron", "Six films that meet in four lines and one point."),
    PRISM("Prism", "Nine films round a central line."),
    CUBE("Cube", "Thirteen films, one of them a small square."),
    CUBIC_BUBBLE("Cubic bubble", "Air trapped in a cube takes the shape of one."),
    OCTAHEDRON("Octahedron", "One frame with several films."),
    DODECAHEDRON("Dodecahedron", "Thirty edges, and films that lean to one face."),
    ICOSAHEDRON("Icosahedron", "So round that soap does best to cover all its faces but one."),
    PYRAMID("Pyramid", "Eight edges over a square."),
    PENTAGONAL_PRISM("Pentagonal prism", "Sixteen films, one of them a small pentagon."),
    MOEBIUS("Möbius band", "A wire that goes round twice holds a film with one side."),
    TREFOIL("Trefoil knot", "The simplest knot bears a band with three half twists."),
    HOPF_LINK("Hopf link", "Two linked rings, and the twisted band between them."),
    BORROMEAN_RINGS("Borromean rings", "Three rings, no two of which are linked."),
    SIX_RINGS("Six rings", "A cell of Schwarz's P surface, in real soap."),
    GYROID("Gyroid", "Schoen's crystal, which holds no straight line.");

    private final String label;
    private final String description;

    Preset(String label, String description) {
        this.label = label;
        this.description = description;
    }

    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    public FilmScene scene() {
        return unframed().facing();
    }

    /** The scene with any camera, for those who draw nothing or choose their own. */
    public FilmScene unframed() {
        return switch (this) {
            case REGULAR -> FilmScene.DEFAULT;
            case FIG1 -> family(Family.RULED1, 1, 2, View.BILINEAR);
            case FIG2 -> family(Family.RULED2, 2, 1, View.BILINEAR);
            case FIG3 -> family(Family.RULED1, 1, 2, View.MINIMAL);
            case FIG4 -> heightDifference(1);
            case FIG5 -> heightDifference(2);
            case SCHWARZ -> custom(SchwarzSurface.BOUNDARY).withSolver(SolverSettings.DEFAULT.withMethod(Method.EXACT));
            case SCHWARZ_D -> FilmScene.DEFAULT.withDisplay(display -> display.periodic = 4);
            case SCHWARZ_P ->
                custom(Quadrilateral.of(0, 0, 0, 1, 1, 0, 2, 0, 0, 1, 0, 1))
                        .withDisplay(display -> display.periodic = 5);
            case LIFTED_CORNER -> custom(Quadrilateral.of(0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 1, 0));
            case DART ->
                custom(Quadrilateral.of(0, 0, 0, 2, -1, 0, 0.8, 0, 0.5, 2, 1, 0))
                        .withDisplay(display -> display.view = View.OVERLAY);
            case BOW_TIE -> custom(Quadrilateral.of(0, 0, 0, 1, 1, 0, 1, 0, 0.1, 0, 1, 0.1));
            case FLAT -> custom(Quadrilateral.of(0, 0, 0, 2, 0, 0, 1.5, 1, 0, 0, 1.4, 0));
            case TETRAHEDRON, PRISM, CUBE, OCTAHEDRON, DODECAHEDRON, PYRAMID, PENTAGONAL_PRISM ->
                of(Boundary.of(NamedFrame.valueOf(name())));
            case ICOSAHEDRON ->
                of(Boundary.of(NamedFrame.ICOSAHEDRON)).withDisplay(display -> display.look = Look.GLASS);
            case CUBIC_BUBBLE -> CUBE.unframed().withFilm(FilmChoice.USUAL.then(new FilmChoice.Blow(0.1, null)));
            case GYROID -> of(Boundary.of(Crystal.GYROID, 1));
            case MOEBIUS -> curves(Map.of("w", 0.3), "(1 + w*cos(t))*cos(2*t), (1 + w*cos(t))*sin(2*t), w*sin(t)");
            case TREFOIL -> curves(Map.of("h", 1.0), "sin(t) + 2*sin(2*t), cos(t) - 2*cos(2*t), -h*sin(3*t)");
            case HOPF_LINK -> curves(Map.of("h", 1.0), "cos(t), sin(t), 0", "h + cos(t), 0, sin(t)");
            case BORROMEAN_RINGS ->
                curves(Map.of("a", 2.0), "a*cos(t), sin(t), 0", "0, a*cos(t), sin(t)", "sin(t), 0, a*cos(t)");
            case SIX_RINGS ->
                curves(
                        Map.of("R", 0.8),
                        "R*cos(t), R*sin(t), 1",
                        "R*cos(t), -R*sin(t), -1",
                        "1, R*cos(t), R*sin(t)",
                        "-1, R*cos(t), -R*sin(t)",
                        "R*sin(t), 1, R*cos(t)",
                        "-R*sin(t), -1, R*cos(t)");
            case PENTAGON -> loops(polygon("0,0,0 2,0,1 3,1,0 2,3,1 0,3,0"));
            case CUBE_HEXAGON -> loops(polygon("1,0,0 1,1,0 0,1,0 0,1,1 0,0,1 1,0,1"));
            case SAIL ->
                loops(polygon("0,0,0 4,0,1.5 4,4,0 0,4,1.5")
                        .withArc(0, new Vec3(2, 0.4, 0.75))
                        .withArc(1, new Vec3(3.6, 2, 0.75))
                        .withArc(2, new Vec3(2, 3.6, 0.75))
                        .withArc(3, new Vec3(0.4, 2, 0.75)));
            case SADDLE_RING -> loops(FormulaPart.parse("cos(t), sin(t), 0.5*cos(2*t)"));
            case ENNEPER ->
                curves(Map.of("R", 0.9), "R*cos(t) - R^3/3*cos(3*t), R*sin(t) + R^3/3*sin(3*t), R^2*cos(2*t)");
            case SCHERK ->
                loops(FormulaPart.parse("1.2*cos(t), 1.2*sin(t), ln(cos(1.2*cos(t))) - ln(cos(1.2*sin(t)))"));
            case HELICOID -> loops(FormulaPart.parse("cos(t)*cos(1.5*sin(t)), cos(t)*sin(1.5*sin(t)), 1.2*sin(t)"));
            case CATENOID -> curves(Map.of("h", 1.0), "cos(t), sin(t), 0", "cos(t), sin(t), h");
            case TWO_SQUARES ->
                of(Boundary.of(
                        List.of(polygon("1,1,0 -1,1,0 -1,-1,0 1,-1,0"), polygon("1,1,h -1,1,h -1,-1,h 1,-1,h")),
                        Map.of("h", 1.0)));
        };
    }

    private static FilmScene family(Family family, double r, double d, View view) {
        return FilmScene.DEFAULT.withBoundary(Boundary.of(family, r, d)).withDisplay(display -> display.view = view);
    }

    private static FilmScene heightDifference(double r) {
        return family(Family.RULED2, r, 1, View.DIFFERENCE)
                .withSolver(SolverSettings.DEFAULT.withN(40))
                .withDisplay(display -> display.gap = GapMeasure.HEIGHT);
    }

    /** The crystal that it names, if it names one. */
    public Optional<Crystal> crystal() {
        return Stream.of(Crystal.values())
                .filter(crystal -> crystal.key().equals(key()))
                .findFirst();
    }

    /** In the gallery a crystal opens on one cell, where the command line gives Schwarz's two as copies of a patch. */
    public FilmScene galleryScene() {
        return crystal().map(crystal -> of(Boundary.of(crystal, 1)).facing()).orElseGet(this::scene);
    }

    private static FilmScene of(Boundary boundary) {
        return FilmScene.DEFAULT.withBoundary(boundary);
    }

    private static FilmScene curves(Map<String, Double> values, String... formulas) {
        return of(Boundary.of(Stream.of(formulas).map(FormulaPart::parse).toList(), values));
    }

    private static FilmScene loops(Part... loops) {
        return of(Boundary.of(loops));
    }

    private static CornerPart polygon(String corners) {
        return CornerPart.parse(corners);
    }

    private static FilmScene custom(Quadrilateral corners) {
        return FilmScene.DEFAULT.withBoundary(Boundary.of(corners));
    }
}
