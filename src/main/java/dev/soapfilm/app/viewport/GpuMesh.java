package dev.soapfilm.app.viewport;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.figure.ColouredMesh;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.figure.Stroke;
import dev.soapfilm.film.Wireframe;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.scene.Camera;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mesh as the arrays that JavaFX takes, each vertex with its own normal and texture coordinate. */
final class GpuMesh {
    /** Texels repeated at each end of a palette, because textures wrap and the ends would bleed into each other. */
    static final int PADDING = 8;

    final float[] points;
    final float[] normals;
    final float[] textureCoordinates;
    final int[] faces;
    final int colour;
    final @Nullable Palette palette;
    final boolean lit;

    private GpuMesh(int vertices, int triangles, int colour, @Nullable Palette palette, boolean lit) {
        points = new float[3 * vertices];
        normals = new float[3 * vertices];
        textureCoordinates = new float[2 * vertices];
        faces = new int[9 * triangles];
        this.colour = colour;
        this.palette = palette;
        this.lit = lit;
    }

    /** In the frame's unit-scale coordinates, where floats suffice. JavaFX lights one side only, so a lit skin is two meshes. */
    static List<GpuMesh> of(ColouredMesh coloured, Wireframe frame) {
        if (coloured instanceof ColouredMesh.Lit lit) {
            return List.of(side(coloured, frame, lit.front(), null, 1), side(coloured, frame, lit.back(), null, -1));
        }
        ColouredMesh.Mapped map = (ColouredMesh.Mapped) coloured;
        GpuMesh mesh = side(coloured, frame, 0xffffffff, map.scale().palette(), 1);
        for (int k = 0; k < map.mesh().vertices().size(); k++) {
            double share = Math.max(
                    0, Math.min(1, map.scale().share(map.valueAtVertex().applyAsDouble(k))));
            mesh.textureCoordinates[2 * k] = (float) ((PADDING + share * Palette.SIZE) / (Palette.SIZE + 2 * PADDING));
        }
        return List.of(mesh);
    }

    private static GpuMesh side(
            ColouredMesh coloured, Wireframe frame, int colour, @Nullable Palette palette, int sign) {
        List<Vertex> vertices = coloured.mesh().vertices();
        List<Triangle> triangles = coloured.mesh().triangles();
        GpuMesh mesh = new GpuMesh(vertices.size(), triangles.size(), colour, palette, palette == null);
        for (int k = 0; k < vertices.size(); k++) {
            Vertex vertex = vertices.get(k);
            mesh.setVertex(
                    k,
                    vertex.position().minus(frame.centre()).times(1 / frame.diameter()),
                    vertex.normal().times(sign));
        }
        for (int k = 0; k < triangles.size(); k++) {
            Triangle t = triangles.get(k);
            mesh.setFace(k, t.a(), sign > 0 ? t.b() : t.c(), sign > 0 ? t.c() : t.b());
        }
        return mesh;
    }

    /** JavaFX 3D has no lines, so each segment is a strip that faces the eye, in the view's coordinates. */
    static GpuMesh ribbons(Stroke stroke, Projection projection, double unit) {
        List<Segment> segments = stroke.segments();
        GpuMesh mesh = new GpuMesh(4 * segments.size(), 2 * segments.size(), stroke.colour(), null, false);
        for (int k = 0; k < segments.size(); k++) {
            Vec3 from = projection.toView(segments.get(k).from());
            Vec3 to = projection.toView(segments.get(k).to());
            for (int corner = 0; corner < 4; corner++) {
                Vec3 end = corner < 2 ? from : to;
                Vec3 toEye = projection.camera().perspective()
                        ? new Vec3(0, 0, Camera.EYE_DISTANCE).minus(end).unit()
                        : Vec3.Z;
                double width = stroke.width() * unit * projection.radiiPerPixel(end);
                Vec3 sideways = to.minus(from).cross(toEye).unit();
                mesh.setVertex(
                        4 * k + corner,
                        end.plus(Stroke.LIFT * width, toEye).plus((corner % 2 - 0.5) * width, sideways),
                        Vec3.Z);
            }
            mesh.setFace(2 * k, 4 * k, 4 * k + 1, 4 * k + 2);
            mesh.setFace(2 * k + 1, 4 * k + 1, 4 * k + 3, 4 * k + 2);
        }
        return mesh;
    }

    boolean isTranslucent() {
        return Colours.channel(colour, 3) < 255;
    }

    private void setVertex(int index, Vec3 position, Vec3 normal) {
        for (int axis = 0; axis < 3; axis++) {
            points[3 * index + axis] = (float) position.coordinate(axis);
            normals[3 * index + axis] = (float) normal.coordinate(axis);
        }
    }

    private void setFace(int index, int a, int b, int c) {
        Arrays.fill(faces, 9 * index, 9 * index + 3, a);
        Arrays.fill(faces, 9 * index + 3, 9 * index + 6, b);
        Arrays.fill(faces, 9 * index + 6, 9 * index + 9, c);
    }
}
