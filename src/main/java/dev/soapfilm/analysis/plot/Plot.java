package dev.soapfilm.analysis.plot;

import java.util.List;

/** Curves over two axes. */
public record Plot(String title, Axis x, Axis y, List<Curve> curves) {
    /** An axis's name and whether it is logarithmic; on a logarithmic one, points that are not positive are left out. */
    public record Axis(String name, boolean logarithmic) {}

    /** One point of a curve. */
    public record Point(double x, double y) {}

    /** A curve without a name is a mark on the others: it has large dots and is left out of the key and of exports. */
    public record Curve(String name, int colour, boolean dotted, List<Point> points) {}
}
