package dev.soapfilm.figure;

import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.GapMeasure;
import dev.soapfilm.scene.Spot;

/** A surface's values at one place, as text. */
public record Probe(
        String position, String gap, String meanCurvature, String gaussianCurvature, String principalCurvatures) {
    public static Probe at(Surface surface, Spot spot, GapMeasure measure) {
        SurfacePoint point = surface.at(spot.u(), spot.v());
        double size = surface.boundary().diameter();
        Vec3 at = point.position();
        return new Probe(
                "(" + text(at.x(), size, 4) + ", " + text(at.y(), size, 4) + ", " + text(at.z(), size, 4) + ")",
                text(new Gap(surface.boundary(), measure).at(spot.u(), spot.v(), point), size, 3),
                text(point.meanCurvature(), 1 / size, 3),
                text(point.gaussianCurvature(), 1 / (size * size), 3),
                text(point.maxCurvature(), 1 / size, 4) + " and " + text(point.minCurvature(), 1 / size, 4));
    }

    public String line() {
        return position + "    gap " + gap + "    H " + meanCurvature + "    K " + gaussianCurvature;
    }

    private static String text(double value, double usualSize, int digits) {
        return Digits.typeset(Digits.snapped(value, usualSize), digits);
    }
}
