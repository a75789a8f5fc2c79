package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PointList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The straight lines, polylines and faces in a text DXF's model space. Curves are refused, never straightened. */
final class DxfReader {
    private static final Map<String, LengthUnit> UNITS =
            Map.of("1", LengthUnit.IN, "2", LengthUnit.FT, "4", LengthUnit.MM, "5", LengthUnit.CM, "6", LengthUnit.M);

    private DxfReader() {}

    private record Group(String code, String value) {}

    private record Entity(String type, int line, List<Group> groups) {
        List<Double> all(int code) {
            return groups.stream()
                    .filter(group -> group.code.equals(String.valueOf(code)))
                    .map(group -> NumberText.parse(group.value))
                    .toList();
        }

        double get(int code, double absent) {
            return all(code).stream().findFirst().orElse(absent);
        }

        Vec3 point(int index) {
            if (all(10 + index).isEmpty()) {
                throw refusal("lacks a point");
            }
            return new Vec3(get(10 + index, 0), get(20 + index, 0), get(30 + index, 0));
        }

        /** From the entity's own plane, by the format's arbitrary axis algorithm. */
        Vec3 inWorld(double x, double y, double z) {
            Vec3 normal = new Vec3(get(210, 0), get(220, 0), get(230, 1)).unit();
            Vec3 across = (Math.max(Math.abs(normal.x()), Math.abs(normal.y())) < 1.0 / 64 ? Vec3.Y : Vec3.Z)
                    .cross(normal)
                    .unit();
            return across.times(x).plus(y, normal.cross(across)).plus(z, normal);
        }

        BadInputException refusal(String reason) {
            return new BadInputException("The " + type + " at line " + line + " " + reason + ".");
        }
    }

    static List<PointList> read(String text) {
        List<String> lines =
                text.lines().map(String::strip).dropWhile(String::isEmpty).toList();
        List<Entity> entities = new ArrayList<>();
        LengthUnit unit = null;
        boolean inside = false;
        for (int k = 0; k + 1 < lines.size(); k += 2) {
            String value = lines.get(k + 1);
            String group = lines.get(k) + " " + value;
            if (group.equals("9 $INSUNITS") && k + 3 < lines.size()) {
                unit = UNITS.get(lines.get(k + 3));
            } else if (group.equals("0 ENDSEC")
                    || (!inside
                            && group.equals("2 ENTITIES")
                            && k > 0
                            && lines.get(k - 1).equals("SECTION"))) {
                inside = value.equals("ENTITIES");
            } else if (inside && lines.get(k).equals("0")) {
                entities.add(new Entity(value, k + 2, new ArrayList<>()));
            } else if (inside && !entities.isEmpty()) {
                entities.get(entities.size() - 1).groups.add(new Group(lines.get(k), value));
            }
        }
        if (inside) {
            throw new BadInputException("The drawing is cut short in its list of entities.");
        }
        Outline outline = new Outline();
        for (int k = 0; k < entities.size(); k++) {
            if (entities.get(k).get(67, 0) == 0) {
                add(entities.get(k), entities.subList(k + 1, entities.size()), outline);
            }
        }
        return outline.loops(unit);
    }

    private static void add(Entity entity, List<Entity> following, Outline outline) {
        if (entity.type.matches("ARC|CIRCLE|ELLIPSE|SPLINE")
                || (entity.type.matches("VERTEX|LWPOLYLINE")
                        && entity.all(42).stream().anyMatch(bulge -> bulge != 0))) {
            throw entity.refusal("is curved; export it as a polyline of short straight pieces");
        }
        List<Vec3> chain = new ArrayList<>();
        int flags = (int) entity.get(70, 0);
        switch (entity.type) {
            case "LINE" -> outline.line(entity.point(0), entity.point(1));
            case "3DFACE" ->
                outline.face(List.of(
                        entity.point(0),
                        entity.point(1),
                        entity.point(2),
                        entity.point(entity.all(13).isEmpty() ? 2 : 3)));
            case "INSERT", "MESH" -> throw entity.refusal("is not read; explode it first");
            case "LWPOLYLINE" -> {
                List<Double> x = entity.all(10);
                List<Double> y = entity.all(20);
                if (x.size() != y.size()) {
                    throw entity.refusal("lacks a coordinate");
                }
                Entity plane = new Entity(
                        entity.type,
                        entity.line,
                        entity.groups.stream()
                                .filter(group -> group.code.matches("38|2[123]0"))
                                .toList());
                for (int k = 0; k < x.size(); k++) {
                    chain.add(plane.inWorld(x.get(k), y.get(k), plane.get(38, 0)));
                }
            }
            case "POLYLINE" -> {
                if ((flags & (2 | 4 | 16 | 64)) != 0) {
                    throw entity.refusal("is a fitted curve or a mesh; explode it first");
                }
                following.stream()
                        .takeWhile(next -> next.type.equals("VERTEX"))
                        .map(vertex -> vertex.point(0))
                        .forEach(
                                p -> chain.add((flags & 8) != 0 ? p : entity.inWorld(p.x(), p.y(), entity.get(30, 0))));
            }
            default -> {}
        }
        for (int k = 0; k < chain.size() - 1 + (flags & 1); k++) {
            outline.line(chain.get(k), chain.get((k + 1) % chain.size()));
        }
    }
}
