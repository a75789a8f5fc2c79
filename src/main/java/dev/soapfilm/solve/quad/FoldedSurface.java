package dev.soapfilm.solve.quad;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.HeightJet;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;

/** Two of the tetrahedron's faces, folded along the diagonal from corner 1 to 3 or from corner 2 to 4. */
record FoldedSurface(Quadrilateral boundary, boolean alongFirstDiagonal) implements Surface {
    @Override
    public SurfacePoint at(double u, double v) {
        return evaluate(Require.parameter(u), Require.parameter(v));
    }

    private SurfacePoint evaluate(double u, double v) {
        double side = (alongFirstDiagonal ? u - v : u + v) < 0 ? -1 : 1;
        HeightJet jet = alongFirstDiagonal
                ? new HeightJet(1 - side * (u - v), -side, side, 0, 0, 0)
                : new HeightJet(side * (u + v) - 1, side, side, 0, 0, 0);
        return MongeChart.of(boundary).point(u, v, jet);
    }

    @Override
    public Area area() {
        int tip = alongFirstDiagonal ? 1 : 0;
        double area = boundary.face(tip).length() + boundary.face(tip + 2).length();
        return new Area(area, MongeChart.of(boundary).areaRounding());
    }
}
