package dev.soapfilm.figure.picture;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.ColouredMesh;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Floor;
import dev.soapfilm.figure.FloorShadow;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Lettering;
import dev.soapfilm.figure.Markers;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.figure.Painter.TextStyle;
import dev.soapfilm.figure.Panel;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.figure.Stroke;
import dev.soapfilm.figure.Wording;
import dev.soapfilm.figure.material.Matte;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.numerics.Complex;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.solve.exact.SchwarzSurface;
import dev.soapfilm.text.Digits;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Schwarz's surface beside its domain in the ω plane, with one net of rings and spokes on both. */
public final class SchwarzFigure {
    private static final int RINGS = 24;
    private static final int SPOKES = 128;

    private final Layout layout;
    private final Box plane;

    public SchwarzFigure(double width, double height, Theme theme) {
        Vec3[] points = new Vec3[(RINGS + 1) * SPOKES];
        Arrays.setAll(points, k -> SchwarzSurface.point(share(k / SPOKES), angle(k % SPOKES)));
        List<Vertex> vertices = IntStream.range(0, points.length)
                .mapToObj(k -> new Vertex(points[k], Vec3.Z, k, false))
                .toList();
        List<Triangle> triangles = new ArrayList<>();
        List<Segment> net = new ArrayList<>();
        for (int k = 0; k < RINGS * SPOKES; k++) {
            int next = k - k % SPOKES + (k + 1) % SPOKES;
            triangles.add(new Triangle(k, k + SPOKES, next + SPOKES));
            triangles.add(new Triangle(k, next + SPOKES, next));
            if (k % 8 == 0) {
                net.add(new Segment(points[k], points[k + SPOKES]));
            }
            if (k / SPOKES % 4 == 0) {
                net.add(new Segment(points[k], points[next]));
            }
        }
        Wireframe wireframe = Boundary.of(SchwarzSurface.BOUNDARY).wireframe();
        Floor floor = Floor.under(wireframe.points());
        Panel surface = new Panel(
                "Schwarz's surface",
                List.of(new ColouredMesh(
                        new TriangleMesh(vertices, triangles).withFaceNormals(),
                        new Matte(Theme.FILM_BACK, Theme.FILM, null))),
                List.of(new Stroke(net, Colours.withOpacity(Theme.ON_SURFACE, 0.4), 0.9)),
                new Markers(wireframe, theme).wires(),
                List.of(),
                new FloorShadow(new TriangleMesh(vertices, triangles), floor, 1),
                null,
                null);
        Figure figure = new Figure(wireframe, floor, theme, List.of(surface), List.of(), true, true);
        double unit = Math.min(width / 850, height / 480);
        Box left = new Box(0, 0, width / 2, height);
        Projection projection =
                new Projection(Preset.SCHWARZ.scene().camera(), left, left, 0.41 * Math.min(width / 2, height));
        layout = new Layout(
                figure,
                width,
                height,
                unit,
                Wording.usual(""),
                List.of(new Layout.Cell(surface, left, projection, left, Set.of())));
        plane = new Box(width / 2, 0, width / 2, height);
    }

    /** The surface's area and how well it meets its wires, as lines of text. */
    public static String summary() {
        return "Area by integration: " + Digits.brief(SchwarzSurface.integratedArea(), 14)
                + "\nClosed form K'/(2K): " + Digits.brief(SchwarzSurface.closedFormArea(), 14)
                + "\nLargest distance of an edge from its wire: " + Digits.brief(SchwarzSurface.edgeMisfit(200), 2)
                + "\n";
    }

    public Layout layout() {
        return layout;
    }

    public void paintLettering(Painter painter) {
        new Lettering(painter, layout).paint();
        Theme theme = layout.figure().theme();
        double unit = layout.unit();
        TextStyle label = new TextStyle(12.5 * unit, false, theme.muted);
        painter.text(
                "Its domain in the ω plane",
                plane.x() + 14 * unit,
                19 * unit,
                0,
                new TextStyle(13.5 * unit, true, theme.text));
        for (Complex axis : List.of(Complex.ONE, new Complex(0, 1))) {
            double[] end = trace(0, k -> axis.times(0.7));
            painter.line(theme.faint, unit, trace(1, k -> axis.times(0.66 * (2 * k - 1))));
            painter.text(
                    axis.re() > 0 ? "Re ω" : "Im ω",
                    end[0] - axis.re() * 14 * unit,
                    end[1] + axis.re() * 14 * unit,
                    0.5,
                    label);
        }
        double[] outline = trace(SPOKES, k -> SchwarzSurface.omega(1, angle(k)));
        painter.polygon(Colours.mix(Theme.FILM, 0xffffffff, 0.25), outline);
        int net = Colours.withOpacity(Theme.ON_SURFACE, 0.4);
        IntStream.range(1, RINGS / 4)
                .forEach(ring -> painter.line(
                        net, 0.9 * unit, trace(SPOKES, k -> SchwarzSurface.omega(share(4 * ring), angle(k)))));
        IntStream.range(0, SPOKES / 8)
                .forEach(spoke ->
                        painter.line(net, 0.9 * unit, trace(1, k -> SchwarzSurface.omega(k, angle(8 * spoke)))));
        painter.line(theme.wire, 3 * unit, outline);
        for (int corner = 0; corner < 4; corner++) {
            double direction = corner * Math.PI / 2;
            double[] at = trace(0, k -> SchwarzSurface.omega(1, direction));
            double[] beside = trace(0, k -> SchwarzSurface.omega(1, direction).times(new Complex(1.08, 0.08)));
            painter.disc(at[0], at[1], 5.5 * unit, theme.wire);
            painter.text(
                    Quadrilateral.cornerName(corner),
                    beside[0],
                    beside[1],
                    0.5,
                    new TextStyle(14.5 * unit, true, theme.text));
        }
        painter.text("Branch points at |ω| = (√3 − 1) / √2", plane.centreX(), plane.bottom() - 16 * unit, 0.5, label);
    }

    private double[] trace(int last, IntFunction<Complex> omega) {
        double zoom = 0.6 * Math.min(plane.width(), plane.height());
        return IntStream.rangeClosed(0, last)
                .mapToObj(omega)
                .flatMapToDouble(z -> DoubleStream.of(plane.centreX() + zoom * z.re(), plane.centreY() - zoom * z.im()))
                .toArray();
    }

    /** Rings and spokes crowd towards the branch points, where the map stretches like a square root. */
    private static double share(int ring) {
        return Math.sin(Math.PI / 2 * ring / RINGS);
    }

    private static double angle(int spoke) {
        double even = 2 * Math.PI * spoke / SPOKES;
        return even - Math.sin(4 * even) / 5;
    }
}
