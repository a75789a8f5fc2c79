package dev.soapfilm.app.viewport;

import dev.soapfilm.colour.ColourTable;
import dev.soapfilm.figure.ColouredMesh;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.figure.Rod;
import dev.soapfilm.figure.Stroke;
import dev.soapfilm.figure.material.Coordinate;
import dev.soapfilm.figure.material.Material;
import dev.soapfilm.figure.material.Metal;
import dev.soapfilm.figure.material.Sight;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A mesh as the arrays that JavaFX takes, each vertex with its own texture coordinate. */
final class GpuMesh {
    /** Texels repeated round a table of colours, because textures wrap and the edges would bleed into each other. */
    static final int PADDING = 8;

    final float[] points;
    final float[] textureCoordinates;
    final int[] faces;
    final int colour;
    final @Nullable ColourTable table;

    /** Whether its back is drawn too. */
    final boolean twoSided;

    /** Whether it hides, and is hidden by, what else is drawn. If not, whatever comes later lies over it. */
    boolean hasDepth = true;

    private GpuMesh(float[] points, int triangles, int colour, @Nullable ColourTable table, boolean twoSided) {
        this.points = points;
        textureCoordinates = new float[2 * points.length / 3];
        faces = new int[6 * triangles];
        this.colour = colour;
        this.table = table;
        this.twoSided = twoSided;
    }

    /**
     * In the view's coordinates, where floats suffice. The material's own colours arrive as a texture, so the GPU needs no
     * lights and draws what the rasteriser would. An opaque surface is a mesh for each side.
     */
    static List<GpuMesh> of(ColouredMesh coloured, Projection projection) {
        List<Vec3> views = coloured.mesh().vertices().stream()
                .map(vertex -> projection.toView(vertex.position()))
                .toList();
        float[] points = new float[3 * views.size()];
        IntStream.range(0, views.size()).forEach(k -> put(points, k, views.get(k)));
        List<Triangle> triangles = coloured.drawingOrder(projection);
        Material material = coloured.material();
        Coordinate column = material.column(), row = material.row();
        List<GpuMesh> meshes = new ArrayList<>();
        for (boolean front : material.isTranslucent() ? List.of(true) : List.of(true, false)) {
            ColourTable table = material.table(front);
            GpuMesh mesh = new GpuMesh(points, triangles.size(), 0xffffffff, table, material.isTranslucent());
            for (int k = 0; k < views.size(); k++) {
                Sight sight = coloured.sight(k, front, projection, views.get(k));
                // One mesh must hold both sides of a translucent surface, to keep its layers in order.
                sight = mesh.twoSided && sight.normal().dot(sight.toEye()) < 0
                        ? coloured.sight(k, false, projection, views.get(k))
                        : sight;
                mesh.textureCoordinates[2 * k] =
                        texel(clamped(column.at(sight)) * ColourTable.COLUMNS, ColourTable.COLUMNS);
                mesh.textureCoordinates[2 * k + 1] =
                        texel(0.5 + clamped(row.at(sight)) * (table.rows() - 1), table.rows());
            }
            for (int k = 0; k < triangles.size(); k++) {
                Triangle t = triangles.get(k);
                mesh.setFace(k, t.a(), front ? t.b() : t.c(), front ? t.c() : t.b());
            }
            meshes.add(mesh);
        }
        return meshes;
    }

    /** Rods of one colour, shaded through the same function as in the rasteriser. */
    static GpuMesh rods(List<Rod> rods, Projection projection, double unit) {
        ColourTable table = Metal.table(rods.get(0).colour());
        GpuMesh mesh = new GpuMesh(
                new float
                        [3
                                * rods.stream()
                                        .mapToInt(
                                                rod -> RodShape.of(rod).points().size())
                                        .sum()],
                rods.stream()
                        .mapToInt(rod -> RodShape.of(rod).triangles().size())
                        .sum(),
                0xffffffff,
                table,
                true);
        int vertex = 0;
        int face = 0;
        for (Rod rod : rods) {
            for (Triangle t : RodShape.of(rod).triangles()) {
                mesh.setFace(face++, vertex + t.a(), vertex + t.b(), vertex + t.c());
            }
            Vec3 from = projection.toView(rod.from());
            Vec3 to = projection.toView(rod.to());
            Vec3 middle = from.towards(to, 0.5);
            double radius = rod.radius() * unit * projection.radiiPerPixel(middle) * projection.thickening(middle);
            Vec3 along = rod.isBall() ? Vec3.Y : from.minus(to);
            Vec3 x = along.perpendicular();
            Vec3 z = x.cross(along.unit());
            for (Vec3 point : RodShape.of(rod).points()) {
                Vec3 outwards = x.times(point.x()).plus(point.z(), z).plus(rod.isBall() ? point.y() : 0, along);
                put(mesh.points, vertex, middle.plus(radius, outwards).plus(rod.isBall() ? 0 : point.y(), along));
                mesh.textureCoordinates[2 * vertex] =
                        texel((outwards.unit().x() + 1) / 2 * ColourTable.COLUMNS, ColourTable.COLUMNS);
                mesh.textureCoordinates[2 * vertex++ + 1] =
                        texel(0.5 + (outwards.unit().y() + 1) / 2 * (table.rows() - 1), table.rows());
            }
        }
        return mesh;
    }

    private static double clamped(double share) {
        return Math.max(0, Math.min(1, share));
    }

    private static float texel(double at, int count) {
        return (float) ((PADDING + at) / (count + 2 * PADDING));
    }

    /** JavaFX 3D has no lines, so each segment is a strip that faces the eye, in the view's coordinates. */
    static GpuMesh ribbons(Stroke stroke, Projection projection, double unit, boolean hasDepth) {
        List<Segment> segments = stroke.segments();
        GpuMesh mesh = new GpuMesh(new float[12 * segments.size()], 2 * segments.size(), stroke.colour(), null, true);
        mesh.hasDepth = hasDepth;
        for (int k = 0; k < segments.size(); k++) {
            Vec3 from = projection.toView(segments.get(k).from());
            Vec3 to = projection.toView(segments.get(k).to());
            for (int corner = 0; corner < 4; corner++) {
                Vec3 end = corner < 2 ? from : to;
                Vec3 toEye = projection.toEye(end);
                double width = stroke.width() * unit * projection.radiiPerPixel(end);
                Vec3 sideways = to.minus(from).cross(toEye).unit();
                put(
                        mesh.points,
                        4 * k + corner,
                        end.plus(Stroke.LIFT * width, toEye).plus((corner % 2 - 0.5) * width, sideways));
            }
            mesh.setFace(2 * k, 4 * k, 4 * k + 1, 4 * k + 2);
            mesh.setFace(2 * k + 1, 4 * k + 1, 4 * k + 3, 4 * k + 2);
        }
        return mesh;
    }

    private static void put(float[] points, int index, Vec3 position) {
        for (int axis = 0; axis < 3; axis++) {
            points[3 * index + axis] = (float) position.coordinate(axis);
        }
    }

    private void setFace(int index, int a, int b, int c) {
        Arrays.fill(faces, 6 * index, 6 * index + 2, a);
        Arrays.fill(faces, 6 * index + 2, 6 * index + 4, b);
        Arrays.fill(faces, 6 * index + 4, 6 * index + 6, c);
    }
}
