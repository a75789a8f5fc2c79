package dev.soapfilm.scene;

import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.shape.CornerLoop;
import dev.soapfilm.scene.shape.CrystalShape;
import dev.soapfilm.scene.shape.FormulaLoop;
import dev.soapfilm.scene.shape.FrameShape;
import dev.soapfilm.scene.shape.LoopShape;
import dev.soapfilm.scene.shape.Shape;
import dev.soapfilm.solve.exact.SchwarzSurface;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.text.CornerText;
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
        FilmScene scene =
                switch (this) {
                    case REGULAR -> FilmScene.DEFAULT;
                    case FIG1 -> family(Family.RULED1, 1, 2, View.BILINEAR);
                    case FIG2 -> family(Family.RULED2, 2, 1, View.BILINEAR);
                    case FIG3 -> family(Family.RULED1, 1, 2, View.MINIMAL);
                    case FIG4 -> heightDifference(1);
                    case FIG5 -> heightDifference(2);
                    case SCHWARZ ->
                        custom(SchwarzSurface.BOUNDARY).withSolver(SolverSettings.DEFAULT.withMethod(Method.EXACT));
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
                    case TETRAHEDRON -> FilmScene.DEFAULT.withBoundary(Boundary.DEFAULT.withAllEdges(true));
                    case PRISM -> of(new FrameShape(Frame.regular(Frame.Kind.PRISM)));
                    case CUBE -> of(new FrameShape(Frame.regular(Frame.Kind.CUBE)));
                    case GYROID -> of(new CrystalShape(Crystal.GYROID, 1));
                    case PENTAGON -> loops(polygon("0,0,0 2,0,1 3,1,0 2,3,1 0,3,0"));
                    case CUBE_HEXAGON -> loops(polygon("1,0,0 1,1,0 0,1,0 0,1,1 0,0,1 1,0,1"));
                    case SAIL ->
                        loops(polygon("0,0,0 4,0,1.5 4,4,0 0,4,1.5")
                                .withArc(0, new Vec3(2, 0.4, 0.75))
                                .withArc(1, new Vec3(3.6, 2, 0.75))
                                .withArc(2, new Vec3(2, 3.6, 0.75))
                                .withArc(3, new Vec3(0.4, 2, 0.75)));
                    case SADDLE_RING -> loops(FormulaLoop.parse("cos(t), sin(t), 0.5*cos(2*t)"));
                    case ENNEPER ->
                        loops(FormulaLoop.parse(
                                "0.9*cos(t) - 0.243*cos(3*t), 0.9*sin(t) + 0.243*sin(3*t), 0.81*cos(2*t)"));
                    case SCHERK ->
                        loops(FormulaLoop.parse("1.2*cos(t), 1.2*sin(t), ln(cos(1.2*cos(t))) - ln(cos(1.2*sin(t)))"));
                    case HELICOID ->
                        loops(FormulaLoop.parse("cos(t)*cos(1.5*sin(t)), cos(t)*sin(1.5*sin(t)), 1.2*sin(t)"));
                    case CATENOID ->
                        loops(FormulaLoop.parse("cos(t), sin(t), 0"), FormulaLoop.parse("cos(t), sin(t), 1"));
                    case TWO_SQUARES ->
                        loops(polygon("1,1,0 -1,1,0 -1,-1,0 1,-1,0"), polygon("1,1,1 -1,1,1 -1,-1,1 1,-1,1"));
                };
        return scene;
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
        return crystal()
                .map(crystal -> of(new CrystalShape(crystal, 1)).facing())
                .orElseGet(this::scene);
    }

    private static FilmScene of(Shape shape) {
        return FilmScene.DEFAULT.withBoundary(Boundary.DEFAULT.withShape(shape));
    }

    private static FilmScene loops(LoopShape... loops) {
        return FilmScene.DEFAULT.withBoundary(Boundary.of(loops));
    }

    private static CornerLoop polygon(String corners) {
        return CornerLoop.of(CornerText.read(corners).points());
    }

    private static FilmScene custom(Quadrilateral corners) {
        return FilmScene.DEFAULT.withBoundary(Boundary.of(corners));
    }
}
