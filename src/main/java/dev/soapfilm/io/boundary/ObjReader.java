package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PointList;
import java.util.ArrayList;
import java.util.List;

/** The polylines and faces of a Wavefront OBJ file. Bare vertices are a loop in their own order. */
final class ObjReader {
    private ObjReader() {}

    static List<PointList> read(String text) {
        List<Vec3> vertices = new ArrayList<>();
        Outline outline = new Outline();
        boolean joined = false;
        int number = 0;
        for (String line : text.replaceAll("\\\\\\R", " ").lines().toList()) {
            number++;
            String[] words = line.replaceFirst("#.*", "").strip().split("\\s+", -1);
            try {
                if (words[0].equals("v")) {
                    vertices.add(new Vec3(
                            NumberText.parse(words[1]), NumberText.parse(words[2]), NumberText.parse(words[3])));
                } else if (words[0].equals("curv") || words[0].equals("surf")) {
                    throw new BadInputException("Free-form curves are not read; export them as polylines.");
                } else if (words[0].equals("f") || words[0].equals("l")) {
                    joined = true;
                    add(words, vertices, outline);
                }
            } catch (IndexOutOfBoundsException | NumberFormatException e) {
                throw new BadInputException(
                        "Line " + number + " lacks a coordinate, or names a vertex that is not there.", e);
            } catch (BadInputException e) {
                throw new BadInputException("Line " + number + ": " + e.getMessage(), e);
            }
        }
        if (!joined && vertices.size() > 2) {
            outline.face(vertices);
        }
        return outline.loops(null);
    }

    private static void add(String[] words, List<Vec3> vertices, Outline outline) {
        List<Vec3> corners = new ArrayList<>();
        for (int k = 1; k < words.length; k++) {
            int index = Integer.parseInt(words[k].split("/", -1)[0]);
            corners.add(vertices.get(index < 0 ? vertices.size() + index : index - 1));
        }
        if (words[0].equals("f")) {
            outline.face(corners);
            return;
        }
        for (int k = 1; k < corners.size(); k++) {
            outline.line(corners.get(k - 1), corners.get(k));
        }
    }
}
