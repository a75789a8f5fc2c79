package dev.soapfilm.io.boundary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.soapfilm.geometry.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small files of each format. In their text, a semicolon stands for the end of a line. */
public final class SampleFiles {
    /** The least area on the four corners that {@link #quadrilaterals} hold, from the Weierstrass representation. */
    public static final double AREA = 6.224985190812;

    private static final String CORNERS = "0 0 0;3 0 0.8;3 2 0;0 2 0.8;";
    private static final String VERTICES = "v 0 0 0;v 3 0 0.8;v 3 2 0;v 0 2 0.8;";
    private static final float[][] POINTS = {{0, 0, 0}, {3, 0, 0.8f}, {3, 2, 0}, {0, 2, 0.8f}};
    private static final int[][] FACES = {{0, 1, 2}, {0, 2, 3}};

    private SampleFiles() {}

    public static byte[] text(String lines) {
        return lines.replace(';', '\n').getBytes(ISO_8859_1);
    }

    /** Entities, as pairs of a code and a value that spaces part. */
    public static String dxf(String entities) {
        return dxf("", entities);
    }

    public static String dxf(String sections, String entities) {
        return (sections + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF ")
                .stripLeading()
                .replaceAll("\\s+", ";");
    }

    public static String square(double x, double y, double side) {
        return " 0 LWPOLYLINE 70 1 10 " + x + " 20 " + y + " 10 " + (x + side) + " 20 " + y + " 10 " + (x + side)
                + " 20 " + (y + side) + " 10 " + x + " 20 " + (y + side) + " ";
    }

    /** So many points of a closed curve, each in a format with three numbers. */
    public static String samples(int count, String format, DoubleFunction<Vec3> curve) {
        return IntStream.range(0, count)
                .mapToObj(k -> curve.apply(2 * Math.PI * k / count))
                .map(point -> String.format(Locale.ROOT, format, point.x(), point.y(), point.z()))
                .collect(Collectors.joining());
    }

    /** The same four corners in every format, by the files' names. */
    public static Map<String, byte[]> quadrilaterals() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        String facet = "facet normal 0 0 1;outer loop;vertex 0 0 0;vertex %s;vertex %s;endloop;endfacet;";
        String ply =
                "ply;format ascii 1.0;comment by hand;element vertex 4;property float x;property float y;property float z;";
        files.put("numpy.txt", text("0 0 0;3 0 8.0e-01;3 2 0;0 2 8.0e-01"));
        files.put("counted.txt", text("4 " + CORNERS.replace(';', ' ')));
        files.put("cgal.txt", text("5 " + CORNERS.replace(';', ' ') + "0 0 0;"));
        files.put("counted-above.txt", text("4;" + CORNERS));
        files.put("headed.csv", text("x,y,z;" + CORNERS.replace(' ', ',')));
        files.put("bare.obj", text("# from C:\\models\\;" + VERTICES));
        files.put("lines.obj", text("mtllib C:\\a\\;" + VERTICES + "l 1 2 \\;3 4 1"));
        files.put("relative.obj", text(VERTICES + "f -4/1 -3/1 -2//1 -1/1/1"));
        files.put("both-sides.obj", text(VERTICES + VERTICES + "f 1 2 3;f 1 3 4;f 7 6 5;f 8 7 5;f 1 1 2"));
        files.put(
                "rhino.obj",
                text(VERTICES + "v 0 0 0;cstype bspline;deg 1;curv 0 4 1 2 3 4 5;parm u 0 0 1 2 3 4 4;end"));
        files.put("rhino-without-knots.obj", text(VERTICES + "v 0 0 0;cstype bspline;deg 1;curv 0 4 1 2 3 4 5"));
        files.put("text.off", text("# a sheet;OFF;4 2 0;;" + CORNERS + "3 0 1 2 255 0 0;3 0 2 3"));
        files.put("run-on.off", text("OFF4 1 0;" + CORNERS + "4 0 1 2 3"));
        files.put("binary.off", binaryOff());
        files.put(
                "text.stl",
                text("solid a b;" + facet.formatted("3 0 0.8", "3 2 0") + facet.formatted("3 2 0", "0 2 8e-1")
                        + "endsolid a b"));
        files.put("binary.stl", binaryStl());
        files.put(
                "text.ply",
                text(ply + "element face 1;property list uchar int vertex_index;end_header;" + CORNERS + "4 0 1 2 3"));
        files.put(
                "edges.ply",
                text(ply + "element edge 4;property int vertex1;property int vertex2;end_header;" + CORNERS
                        + "0 1;1 2;2 3;3 0"));
        files.put("little.ply", binaryPly(ByteOrder.LITTLE_ENDIAN));
        files.put("big.ply", binaryPly(ByteOrder.BIG_ENDIAN));
        files.put("binary-r12.dxf", binaryDxf(false));
        files.put("binary.dxf", binaryDxf(true));
        files.put("face.dxf", text(dxf("0 3DFACE 10 0 20 0 30 0 11 3 21 0 31 0.8 12 3 22 2 32 0 13 0 23 2 33 0.8")));
        String vertices =
                " 0 VERTEX 70 F 10 0 0 VERTEX 70 F 10 3 30 0.8 0 VERTEX 70 F 10 3 20 2 0 VERTEX 70 F 10 0 20 2 30 0.8 ";
        files.put(
                "polyline.dxf",
                text(dxf("0 POLYLINE 70 9" + vertices.replace("F", "32") + "0 SEQEND")
                        .replace("SECTION;", "SECTION;999;a comment;")));
        files.put(
                "polyface.dxf",
                text(dxf("0 POLYLINE 70 64" + vertices.replace("F", "192")
                        + "0 VERTEX 70 128 10 0 71 1 72 2 73 -3 0 VERTEX 70 128 10 0 71 -1 72 3 73 4 0 SEQEND")));
        files.put(
                "mesh.dxf",
                text(
                        dxf(
                                "0 MESH 91 0 92 4 10 0 20 0 30 0 10 3 20 0 30 0.8 10 3 20 2 30 0 10 0 20 2 30 0.8 93 5 90 4 90 0 90 1 90 2 90 3 94 0")));
        return files;
    }

    /** Its title starts as a text STL does. */
    private static byte[] binaryStl() {
        ByteBuffer bytes = ByteBuffer.allocate(184).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(text("solid facet ")).position(80).putInt(FACES.length);
        for (int[] face : FACES) {
            bytes.putFloat(0).putFloat(0).putFloat(1);
            IntStream.of(face).forEach(corner -> put(bytes, POINTS[corner]));
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }

    /** A 3DFACE, with a group of each other type before its corners. */
    private static byte[] binaryDxf(boolean twoByteCodes) {
        ByteBuffer bytes = ByteBuffer.allocate(400).order(ByteOrder.LITTLE_ENDIAN);
        IntFunction<ByteBuffer> group = code -> twoByteCodes
                ? bytes.putShort((short) code)
                : code < 255 ? bytes.put((byte) code) : bytes.put((byte) 255).putShort((short) code);
        bytes.put(text("AutoCAD Binary DXF\r\n\u001a\0"));
        group.apply(0).put(text("SECTION\0"));
        group.apply(2).put(text("ENTITIES\0"));
        group.apply(0).put(text("3DFACE\0"));
        group.apply(62).putShort((short) 7);
        group.apply(160).putLong(2);
        group.apply(290).put((byte) 1);
        group.apply(310).put(new byte[] {2, 0, 0});
        group.apply(1071).putInt(9);
        for (int k = 0; k < 12; k++) {
            group.apply(10 * (k % 3 + 1) + k / 3).putDouble(Double.parseDouble(CORNERS.split("[ ;]", -1)[k]));
        }
        group.apply(0).put(text("ENDSEC\0"));
        group.apply(0).put(text("EOF\0"));
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private static byte[] binaryOff() {
        ByteBuffer bytes = ByteBuffer.allocate(200)
                .put(text("OFF BINARY;"))
                .putInt(4)
                .putInt(1)
                .putInt(0);
        List.of(POINTS).forEach(point -> put(bytes, point));
        IntStream.of(4, 0, 1, 2, 3, 0).forEach(bytes::putInt);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private static byte[] binaryPly(ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(500).order(order);
        bytes.put(
                text(
                        "ply;format binary_" + order.toString().toLowerCase(Locale.ROOT)
                                + " 1.0;element vertex 4;property short flags;property float x;property float y;property float z;"
                                + "property double quality;element face 2;property list uchar uint vertex_indices;property uchar red;end_header;"));
        for (float[] point : POINTS) {
            put(bytes.putShort((short) 10), point).putDouble(Double.NaN);
        }
        for (int[] face : FACES) {
            bytes.put((byte) 3).putInt(face[0]).putInt(face[1]).putInt(face[2]).put((byte) 200);
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private static ByteBuffer put(ByteBuffer bytes, float[] point) {
        return bytes.putFloat(point[0]).putFloat(point[1]).putFloat(point[2]);
    }
}
