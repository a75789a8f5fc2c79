package dev.soapfilm.figure;

import dev.soapfilm.mesh.Segment;
import java.util.List;

/** Flat lines of one colour and one width, in points. */
public record Stroke(List<Segment> segments, int colour, double width) {
    /** How far a line is lifted towards the eye, in its own widths, so that the surface under it does not hide it. */
    public static final double LIFT = 3.5;
}
