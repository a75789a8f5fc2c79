package dev.soapfilm.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.ReferenceAreas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BilinearPatchTest {
    @ParameterizedTest
    @MethodSource("dev.soapfilm.ReferenceAreas#rows")
    void areaMatchesTheReference(ReferenceAreas.Row row) {
        Area area = new BilinearPatch(row.boundary()).area();
        assertThat(area.value()).isCloseTo(row.bilinearArea(), within(1e-13 * row.bilinearArea()));
        assertThat(area.errorEstimate()).isBetween(0.0, 1e-12 * row.bilinearArea());
    }

    @Test
    void aThinPatchHasOneAreaWhicheverCornerComesFirst() {
        Quadrilateral thin = Quadrilateral.of(0, 0, 0, 3, 1e-11, 0, 3, 3e-11, 1e-11, 1.3e-16, 1e-11, -2e-11);
        Quadrilateral turned = new Quadrilateral(thin.p2(), thin.p3(), thin.p4(), thin.p1());
        assertThat(new BilinearPatch(turned).area().value()
                        / new BilinearPatch(thin).area().value())
                .isCloseTo(1, within(1e-12));
        assertThat(MongeChart.of(thin).w().x() * MongeChart.of(thin).scale()).isCloseTo(1.3e-16 / -4, within(1e-30));
    }

    @Test
    void flatPatchesHaveTheirElementaryAreas() {
        assertThat(area(0, 0, 0, 2, 0, 0, 2, 3, 0, 0, 3, 0)).isCloseTo(6, within(1e-14));
        assertThat(area(0, 0, 0, 1, 1, 0, 1, 0, 0, 0, 1, 0)).isCloseTo(0.5, within(1e-14));
        assertThat(area(0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0)).isCloseTo(0.5, within(1e-14));
    }

    @Test
    void curvaturesAreThoseOfTheGraphOfXTimesY() {
        Surface saddle = new BilinearPatch(Quadrilateral.of(-1, -1, 1, 1, -1, -1, 1, 1, 1, -1, 1, -1));
        double x = 0.3;
        double y = -0.7;
        double metric = 1 + x * x + y * y;
        SurfacePoint point = saddle.at(x, y);
        assertThat(point.meanCurvature()).isCloseTo(-x * y / Math.pow(metric, 1.5), within(1e-15));
        assertThat(point.gaussianCurvature()).isCloseTo(-1 / (metric * metric), within(1e-15));
        assertThat(point.normal().distanceTo(new Vec3(-y, -x, 1).unit())).isLessThan(1e-15);
        Vec3 t = point.principalDirection();
        assertThat(2 * t.x() * t.y() / Math.sqrt(metric)).isCloseTo(point.maxCurvature(), within(1e-15));
    }

    private static double area(double... xyz) {
        return new BilinearPatch(Quadrilateral.of(xyz)).area().value();
    }
}
