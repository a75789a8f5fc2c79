package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.drawing.Linework;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** An entity, layer or block of a DXF drawing, with its numbers by their group codes and in their order. */
final class DxfEntity {
    final String type;
    /** The line or byte of the file at which it starts. */
    final long position;

    String layer = "0";
    /** The name of a layer or a block, or of the block that an INSERT places. */
    String name = "";
    /** The value of the last digit of its angles, in their own unit; 0 if they are round numbers. */
    double angleStep;
    /** A polyline's vertices, or a block's entities. */
    final List<DxfEntity> parts = new ArrayList<>(0);

    private short[] codes = {};
    private double[] values = {};
    private int size;

    DxfEntity(String type, long position) {
        this.type = type;
        this.position = position;
    }

    void add(int code, double value) {
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, 2 * size + 4);
            values = Arrays.copyOf(values, codes.length);
        }
        codes[size] = (short) code;
        values[size++] = value;
    }

    int size() {
        return size;
    }

    int code(int index) {
        return codes[index];
    }

    double value(int index) {
        return values[index];
    }

    /** The index of the first group with a code, or -1. */
    int find(int code) {
        for (int k = 0; k < size; k++) {
            if (codes[k] == code) {
                return k;
            }
        }
        return -1;
    }

    double get(int code, double absent) {
        int index = find(code);
        return index < 0 ? absent : values[index];
    }

    boolean hasFlag(int bits) {
        return ((int) get(70, 0) & bits) != 0;
    }

    double[] all(int code) {
        return IntStream.range(0, size)
                .filter(k -> codes[k] == code)
                .mapToDouble(k -> values[k])
                .toArray();
    }

    /** The point whose x has this code. */
    Vec3 point(int code) {
        if (find(code) < 0) {
            throw new BadInputException("It lacks a point.");
        }
        return new Vec3(get(code, 0), get(code + 10, 0), get(code + 20, 0));
    }

    /** All the points whose x has this code. */
    List<Vec3> points(int code) {
        double[] x = all(code);
        double[] y = all(code + 10);
        double[] z = all(code + 20);
        if (y.length != x.length || (z.length != x.length && z.length > 0)) {
            throw new BadInputException("It lacks a coordinate.");
        }
        Linework.requireRoom(x.length - 1);
        return IntStream.range(0, x.length)
                .mapToObj(k -> new Vec3(x[k], y[k], z.length > 0 ? z[k] : 0))
                .toList();
    }

    Vec3 normal() {
        Vec3 normal = new Vec3(get(210, 0), get(220, 0), get(230, 1)).unit();
        if (!(normal.length() > 0.5)) {
            throw new BadInputException("Its plane has no normal.");
        }
        return normal;
    }

    /** The map from its object coordinate system to that of its block or drawing, by DXF's arbitrary axis algorithm. */
    UnaryOperator<Vec3> plane() {
        Vec3 normal = normal();
        Vec3 across = (Math.max(Math.abs(normal.x()), Math.abs(normal.y())) < 1.0 / 64 ? Vec3.Y : Vec3.Z)
                .cross(normal)
                .unit();
        Vec3 up = normal.cross(across);
        return point -> across.times(point.x()).plus(point.y(), up).plus(point.z(), normal);
    }
}
