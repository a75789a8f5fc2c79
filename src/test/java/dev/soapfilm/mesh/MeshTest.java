package dev.soapfilm.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshTest {
    private final TriangleMesh rectangle = SampleMeshes.rectangle();

    @Test
    void halfEdgesKnowTheirEndsAndSiblings() {
        Adjacency sides = rectangle.adjacency();
        assertThat(IntStream.range(0, sides.halfEdges()).map(sides::from)).containsExactly(0, 1, 2, 0, 2, 3);
        assertThat(IntStream.range(0, 6).map(sides::to)).containsExactly(1, 2, 0, 2, 3, 0);
        assertThat(IntStream.range(0, 6).map(sides::sibling)).containsExactly(0, 1, 3, 2, 4, 5);
        assertThat(IntStream.range(0, 6).map(sides::first)).containsExactly(0, 1, 2, 2, 4, 5);
        assertThat(rectangle.boundary())
                .map(edge -> edge.from() + ">" + edge.to())
                .containsExactly("0>1", "1>2", "2>3", "3>0");
    }

    @Test
    void threeFilmsShareOneRing() {
        Adjacency sides = SampleMeshes.threeFilms().adjacency();
        assertThat(IntStream.iterate(5, sides::sibling).limit(4)).containsExactlyInAnyOrder(5, 11, 17, 5);
        assertThat(IntStream.of(5, 11, 17).map(sides::first)).containsOnly(5);
        assertThat(SampleMeshes.threeFilms().boundary()).hasSize(9);
    }

    @Test
    void aGridCellTakesTheDiagonalWithLessArea() {
        // A flat dart has only one diagonal inside it.
        List<Vec3> dart = List.of(new Vec3(0, 0, 0), new Vec3(2, 1, 0), new Vec3(2, -1, 0), new Vec3(1, 0, 0));
        assertThat(TriangleMesh.grid(1, dart::get, k -> Vec3.Z).triangles())
                .containsExactly(new Triangle(0, 2, 3), new Triangle(0, 3, 1));
        TriangleMesh other = TriangleMesh.grid(1, k -> dart.get(k ^ 1), k -> Vec3.Y);
        assertThat(other.triangles()).containsExactly(new Triangle(0, 2, 1), new Triangle(2, 3, 1));
        assertThat(other.vertices().get(2)).isEqualTo(new Vertex(dart.get(3), Vec3.Y, 2, false));
        TriangleMesh square = TriangleMesh.grid(2, k -> new Vec3(Math.floorDiv(k, 3), k % 3, 0), k -> Vec3.Z);
        assertThat(square.triangles())
                .hasSize(8)
                .endsWith(new Triangle(4, 7, 8), new Triangle(4, 8, 5))
                .allMatch(t -> square.vectorArea(t).distanceTo(new Vec3(0, 0, 0.5)) == 0);
    }

    @Test
    void aTetrahedronHasItsVolumeAndNormals() {
        TriangleMesh mesh =
                SampleMeshes.of(new double[] {1, 1, 1, 3, 1, 1, 1, 4, 1, 1, 1, 7}, 0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3);
        assertThat(mesh.volume()).isCloseTo(6, within(1e-14));
        assertThat(mesh.vertices().get(0).normal().distanceTo(new Vec3(-3, -2, -1).unit()))
                .isLessThan(1e-15);
        assertThat(mesh.moved(point -> point.times(2)).volume()).isCloseTo(48, within(1e-13));
        assertThat(mesh.triangles().get(3).reversed()).isEqualTo(new Triangle(1, 3, 2));
    }

    @Test
    void aCollapsedEdgeTakesItsTriangleAlong() {
        TriangleMesh mesh = SampleMeshes.of(new double[] {0, 0, 0, 4, 0, 0, 4, 0.25, 0, 0, 4, 0}, 0, 1, 2, 0, 2, 3);
        assertThat(mesh.withoutCollapsedEdges(0.2).triangles()).hasSize(2);
        TriangleMesh mended = mesh.withoutCollapsedEdges(0.25);
        assertThat(mended.triangles()).containsExactly(new Triangle(0, 1, 2));
        assertThat(mended.vertices()).map(Vertex::sample).containsExactly(0, 1, 3);
    }

    @Test
    void piecesComeApartAsTheyWerePutTogether() {
        List<TriangleMesh> pieces =
                ConnectedComponents.of(ConnectedComponents.together(List.of(rectangle, SampleMeshes.threeFilms())));
        assertThat(pieces).map(piece -> piece.vertices().size()).containsExactly(4, 8);
        assertThat(pieces.get(0).triangles()).isEqualTo(rectangle.triangles());
        assertThat(pieces.get(0).vertices()).isEqualTo(rectangle.vertices());
    }

    @Test
    void boundsHoldEveryPoint() {
        Bounds bounds = Bounds.of(Stream.of(new Vec3(1, -7, 2), new Vec3(3, -4, -3)));
        assertThat(bounds.widened(1)).isEqualTo(new Bounds(new Vec3(0, -8, -4), new Vec3(4, -3, 3)));
        assertThat(bounds.longestSide()).isEqualTo(5);
        assertThat(bounds.reach()).isEqualTo(7);
    }

    @Test
    void aSegmentsNearestPointStopsAtItsEnds() {
        Segment segment = new Segment(Vec3.X, new Vec3(5, 0, 0));
        assertThat(DoubleStream.of(-1, 2, 9)
                        .map(x -> segment.nearest(new Vec3(x, 1, 2)).x()))
                .containsExactly(1.0, 2.0, 5.0);
        assertThat(new Segment(Vec3.X, Vec3.X).nearest(Vec3.Y)).isEqualTo(Vec3.X);
        assertThat(Segment.chain(2, Vec3::axis))
                .containsExactly(new Segment(Vec3.X, Vec3.Y), new Segment(Vec3.Y, Vec3.Z));
    }

    @Test
    void aPointGridFindsWhatASearchOfAllPointsFinds() {
        Random random = new Random(1);
        List<Vec3> points = Stream.generate(
                        () -> new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                .limit(150)
                .toList();
        PointGrid grid = new PointGrid(new Vec3(0.1, 0.2, 0.3), 0.6);
        points.forEach(grid::add);
        for (Vec3 point : points) {
            assertThat(grid.near(point))
                    .isEqualTo(IntStream.range(0, 150)
                            .filter(k -> points.get(k).distanceTo(point) <= 0.6)
                            .boxed()
                            .toList());
        }
    }

    @Test
    void aRayHitsTheNearestTriangleAheadOfIt() {
        TriangleMesh stack = ConnectedComponents.together(Stream.of(-2, 0, -1, 5)
                .map(z -> rectangle.moved(p -> p.plus(z, Vec3.Z)))
                .toList());
        MeshPoint hit = MeshPoint.hit(stack, new Ray(new Vec3(1.75, 2.25, 4), new Vec3(0.6, 0, -0.8)))
                .orElseThrow();
        assertThat(hit.position(stack).distanceTo(new Vec3(2.5, 2.25, 3))).isLessThan(1e-14);
        assertThat(hit.value(k -> stack.position(k).dot(new Vec3(1, 10, 100)))).isCloseTo(325, within(1e-12));
        for (Vec3 beside : List.of(
                new Vec3(0.9, 2.5, 4),
                new Vec3(3.1, 2.5, 4),
                new Vec3(2, 1.9, 4),
                new Vec3(2, 3.1, 4),
                new Vec3(2, 2.2, 2))) {
            assertThat(MeshPoint.hit(rectangle, new Ray(beside, new Vec3(0, 0, -1))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 1.5, 1",
        "1, 0, 3, 1",
        "1, 0, 1, 0",
        "0, 1, 2.25, 2",
        "0, -1, -2.25, 2",
        "1, 2, 7, 2.23606797749979",
        "1, 0, 4, 0"
    })
    void isolinesOfALinearFieldAreStraight(double a, double b, double level, double length) {
        Vec3 slope = new Vec3(a, b, 0);
        List<Segment> line = Isolines.of(rectangle, k -> rectangle.position(k).dot(slope), new double[] {level});
        assertThat(line.stream()
                        .mapToDouble(piece -> piece.from().distanceTo(piece.to()))
                        .sum())
                .isCloseTo(length, within(1e-14));
        assertThat(line)
                .allMatch(piece -> Math.abs(piece.from().dot(slope) - level)
                                + Math.abs(piece.to().dot(slope) - level)
                        < 1e-14);
    }
}
