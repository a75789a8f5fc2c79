package dev.soapfilm.figure.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Drawn;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.FilmScene;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class MaterialsTest {
    @Test
    void interferenceFollowsNewtonsScale() {
        assertThat(Interference.colour(0).length()).isZero();
        // A quarter wave of green reflects nearly all light, and half a wave of one colour reflects none of it.
        assertThat(Interference.colour(135).y()).isGreaterThan(0.95);
        Vec3 purple = Interference.colour(270);
        assertThat(purple.y()).isLessThan(0.1).isLessThan(purple.z());
        Vec3 blue = Interference.colour(320);
        assertThat(blue.z()).isGreaterThan(0.8).isGreaterThan(blue.x() + 0.6);
        assertThat(Interference.opticalPath(300, 1)).isCloseTo(399, within(1e-9));
        assertThat(Interference.opticalPath(300, 0.5)).isCloseTo(300 * Math.sqrt(1.33 * 1.33 - 0.75), within(1e-9));
    }

    @Test
    void soapIsThinnestOnTopTranslucentAndBrighterAtGrazingAngles() {
        TriangleMesh mesh =
                Drawn.data(FilmScene.DEFAULT, 4).panels().get(0).surface().whole();
        Soap soap = new Soap(mesh, Math.sqrt(2), vertex -> false);
        for (int k = 0; k < mesh.vertices().size(); k++) {
            assertThat(soap.thickness(k)).isCloseTo(750 - 520 * mesh.position(k).z(), within(32.0));
        }
        Sight facing = new Sight(0, true, Vec3.Z, Vec3.Z, Vec3.Y);
        Sight grazing = new Sight(0, true, new Vec3(0, -1, 0.1).unit(), Vec3.Z, Vec3.Y);
        assertThat(soap.row().at(grazing)).isGreaterThan(1.5 * soap.row().at(facing));
        assertThat(soap.column().at(grazing) / soap.column().at(facing)).isCloseTo(0.88 / 1.33, within(0.01));
        assertThat(soap.table(true).at(soap.column().at(facing), soap.row().at(facing)) >>> 24)
                .isBetween(20, 150);
    }

    @Test
    void theInsideOfATubeIsInShadeAndItsOutsideIsNot() {
        IntFunction<Vec3> outwards = k -> new Vec3(
                Math.cos(Math.floorDiv(k, 41) * Math.PI / 20), Math.sin(Math.floorDiv(k, 41) * Math.PI / 20), 0);
        Occlusion occlusion =
                new Occlusion(TriangleMesh.grid(40, k -> outwards.apply(k).plus(k % 41 / 8.0, Vec3.Z), outwards));
        int middle = 41 * 7 + 20;
        assertThat(occlusion.openness(middle, true)).isGreaterThan(0.9);
        assertThat(occlusion.openness(middle, false)).isLessThan(0.35);
        assertThat(occlusion.openness(41 * 7, false)).as("at the mouth").isBetween(0.45, 0.9);
    }
}
