package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PlainWords;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** The lines, curves and faces that a DXF drawing shows in its model space, with its blocks in their places. */
final class DxfReader {
    private static final int DEEPEST = 16;
    /** Blocks within blocks multiply, so the work is counted: each entity that is placed, and each of its numbers. */
    private static final long MOST_WORK = 10_000_000;

    private static final int FROZEN = 1;
    private static final int EXTERNAL = 4;

    private final DxfFile file;
    private final FileContent content;
    private final Set<String> chosen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> present = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> hidden = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> drawn = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Integer> skipped = new TreeMap<>();
    private long work;

    /**
     * Where a block's entities go.
     *
     * @param scale by how much the map lengthens things, at most
     * @param layer the one that entities on layer 0 take
     * @param chosen whether the user named the layer of an insertion round them
     */
    private record Insertion(UnaryOperator<Vec3> map, double scale, String layer, boolean chosen, int depth) {}

    private DxfReader(DxfFile file, FileContent content) {
        this.file = file;
        this.content = content;
    }

    /** Takes the named layers even if they are hidden, or the visible ones if none is named. */
    static void read(DxfFile file, List<String> layers, FileContent content) {
        DxfReader reader = new DxfReader(file, content);
        layers.forEach(layer -> reader.chosen.add(NumberText.normalise(layer)));
        double factor = reader.takeUnit();
        reader.place(file.entities, new Insertion(point -> point.times(factor), factor, "0", false, 0));
        reader.report();
    }

    private double takeUnit() {
        DxfUnit unit = DxfUnit.of(file.units).orElse(null);
        if (unit == null) {
            if (file.units != 0) {
                content.notices.add(
                        "$INSUNITS is " + file.units + ", which is no unit of the format, so the lengths have none.");
            }
            return 1;
        }
        content.unit = unit.unit();
        if (unit.factor() != 1) {
            content.notices.add("The drawing's " + unit.name() + " were converted to "
                    + unit.unit().key() + ".");
        }
        return unit.factor();
    }

    private void place(List<DxfEntity> entities, Insertion where) {
        count(1);
        for (DxfEntity entity : entities) {
            count(1 + entity.size() + 4L * entity.parts.size());
            String layer = entity.layer.equals("0") ? where.layer : entity.layer;
            boolean isInsert = entity.type.equals("INSERT");
            boolean named = chosen.contains(layer);
            present.add(layer);
            if (entity.get(67, 0) != 0) {
                content.notices.add("What is in paper space was left out.");
            } else if (entity.get(60, 0) != 0) {
                content.notices.add("Entities that are marked invisible were left out.");
            } else if (!named && isHidden(layer, isInsert) && !(isInsert && !chosen.isEmpty() && !where.chosen)) {
                hidden.add(layer);
            } else if (isInsert) {
                insert(entity, new Insertion(where.map, where.scale, layer, where.chosen || named, where.depth + 1));
            } else if (chosen.isEmpty() || named || where.chosen) {
                draw(entity, layer, where);
            }
        }
    }

    /** Freezing an insertion's layer hides the whole block, but switching it off hides only what takes that layer. */
    private boolean isHidden(String name, boolean isInsert) {
        DxfEntity layer = file.layers.get(name);
        return layer != null && (layer.hasFlag(FROZEN) || (!isInsert && layer.get(62, 0) < 0));
    }

    private void count(long more) {
        work += more;
        if (work > MOST_WORK) {
            throw new BadInputException(
                    "With its blocks in place, the drawing has more than the limit of " + MOST_WORK + " numbers.");
        }
    }

    private void draw(DxfEntity entity, String layer, Insertion where) {
        try {
            DxfShape shape = DxfShape.of(entity, content.notices);
            if (shape == null) {
                skipped.merge(NumberText.printable(entity.type), 1, Integer::sum);
                return;
            }
            drawn.add(layer);
            if (entity.get(39, 0) != 0) {
                content.notices.add("The thickness of entities was ignored.");
            }
            content.precision.noteScale(where.scale);
            shape.spans()
                    .forEach(span ->
                            content.lines.add(span.moved(where.map), where.scale, where.scale * shape.endError()));
            shape.faces()
                    .forEach(face -> content.face(face.stream().map(where.map).toList()));
        } catch (BadInputException e) {
            throw about(entity, e);
        }
    }

    private BadInputException about(DxfEntity entity, BadInputException problem) {
        return new BadInputException(
                "The " + entity.type + " at " + file.positionUnit + " " + entity.position + ": " + problem.getMessage(),
                problem);
    }

    /** A block is scaled about its base point, set out in rows and columns, and turned, in the insertion's plane. */
    private void insert(DxfEntity insert, Insertion where) {
        DxfEntity block = file.blocks.get(insert.name);
        String name = NumberText.quote(insert.name);
        Vec3 scales = new Vec3(insert.get(41, 1), insert.get(42, 1), insert.get(43, 1));
        double scale = where.scale * Math.max(Math.abs(scales.x()), Math.abs(scales.y()));
        if (block == null) {
            throw about(insert, new BadInputException("The drawing has no block " + name + "."));
        } else if (where.depth > DEEPEST) {
            throw about(
                    insert,
                    new BadInputException("The block " + name + " holds itself, or is nested deeper than the limit of "
                            + DEEPEST + "."));
        } else if (!(scale > 1e-60 && scale < 1e60)) {
            throw about(insert, new BadInputException("Its scale is 0, or out of all measure."));
        } else if (block.hasFlag(EXTERNAL)) {
            content.notices.add("Blocks that refer to other drawings were left out.");
        }
        Vec3 base = new Vec3(block.get(10, 0), block.get(20, 0), block.get(30, 0));
        Vec3 origin = new Vec3(insert.get(10, 0), insert.get(20, 0), insert.get(30, 0));
        double angle = Math.toRadians(insert.get(50, 0) % 360);
        Vec3 along = new Vec3(Nurbs.snapped(Math.cos(angle)), Nurbs.snapped(Math.sin(angle)), 0);
        Vec3 across = Vec3.Z.cross(along);
        UnaryOperator<Vec3> plane = insert.plane();
        for (int row = 0; row < Math.max(1, insert.get(71, 1)); row++) {
            for (int column = 0; column < Math.max(1, insert.get(70, 1)); column++) {
                Vec3 corner = origin.plus(column * insert.get(44, 0), along).plus(row * insert.get(45, 0), across);
                UnaryOperator<Vec3> map = point -> {
                    Vec3 own = point.minus(base);
                    return where.map.apply(plane.apply(corner.plus(along.times(scales.x() * own.x())
                            .plus(scales.y() * own.y(), across)
                            .plus(scales.z() * own.z(), Vec3.Z))));
                };
                count(insert.size());
                place(block.parts, new Insertion(map, scale, where.layer, where.chosen, where.depth));
            }
        }
    }

    private void report() {
        for (String layer : chosen) {
            if (!present.contains(layer)) {
                throw new BadInputException(
                        "Nothing is on a layer " + NumberText.quote(layer) + "; choose from " + names(present) + ".");
            }
        }
        if (chosen.isEmpty() && !hidden.isEmpty()) {
            content.notices.add("Hidden layers were left out: " + names(hidden) + ".");
        }
        if (chosen.isEmpty() && drawn.size() > 1) {
            content.notices.add("The layers " + names(drawn) + " were read; --layer NAME chooses among them.");
        }
        if (file.entities.isEmpty() && file.blocks.values().stream().anyMatch(block -> !block.parts.isEmpty())) {
            content.notices.add("The drawing defines blocks, but inserts none of them.");
        }
        if (!skipped.isEmpty()) {
            content.notices.add("Entities that are no lines, curves or faces were skipped: "
                    + PlainWords.some(
                            skipped.entrySet().stream()
                                    .map(entry -> entry.getValue() + " " + entry.getKey())
                                    .toList(),
                            9)
                    + ".");
        }
    }

    private static String names(Set<String> layers) {
        return PlainWords.some(layers.stream().map(NumberText::quote).toList(), 20);
    }
}
