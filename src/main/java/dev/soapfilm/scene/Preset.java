package dev.soapfilm.scene;

import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.quad.GapMeasure;
import dev.soapfilm.quad.exact.SchwarzSurface;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;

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
    FLAT("Flat frame", "A planar boundary, where both surfaces agree.");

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

    private static FilmScene custom(Quadrilateral corners) {
        return FilmScene.DEFAULT.withBoundary(Boundary.of(corners));
    }
}
