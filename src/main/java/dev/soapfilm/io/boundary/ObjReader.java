package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.wire.drawing.Linework;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The polylines, B-splines, Bézier curves and faces of a Wavefront OBJ file. */
final class ObjReader {
    private final FileContent content;
    /** The vertices' weights, where they are not 1. */
    private final Map<Integer, Double> weights = new HashMap<>();

    private String type = "bspline";
    private boolean rational;
    private int degree = 1;
    /** The words of the curv statement that is being read, whose knots may follow it. */
    private List<String> curve = List.of();

    private double[] parameters = {};

    private ObjReader(FileContent content) {
        this.content = content;
    }

    static void read(Tokenizer text, FileContent content) throws IOException {
        ObjReader reader = new ObjReader(content);
        for (List<String> words = text.words(); !words.isEmpty(); words = text.words()) {
            reader.take(words.get(0), words.subList(1, words.size()));
        }
        reader.endCurve();
    }

    private void take(String keyword, List<String> words) {
        if (!keyword.equals("parm")) {
            endCurve();
        }
        switch (keyword) {
            case "v" -> vertex(words);
            case "f", "fo" -> content.face(indices(words));
            case "l" -> content.polyline(indices(words));
            case "cstype" -> {
                rational = words.contains("rat");
                type = words.isEmpty() ? "" : words.get(words.size() - 1);
            }
            case "deg" -> degree = Tokenizer.whole(words.isEmpty() ? "" : words.get(0));
            case "curv" -> curve = words;
            case "parm" ->
                parameters = words.stream()
                        .skip(1)
                        .mapToDouble(word -> Tokenizer.decimal(word).doubleValue())
                        .toArray();
            case "surf" ->
                throw new BadInputException("A free-form surface is not read; export its edge curves, or a mesh.");
            case "p" -> content.notices.add("Single points were skipped.");
            case "vt", "vn", "vp", "o", "g", "s", "mg", "usemtl", "mtllib", "end", "curv2", "ctech", "stech" -> {}
            default -> {
                if (content.notices.size() < 5) {
                    content.notices.add("Lines that start with " + NumberText.quote(keyword) + " were skipped.");
                }
            }
        }
    }

    /** After a vertex's coordinates, one more number is a weight, and three more are a colour. */
    private void vertex(List<String> words) {
        if (words.size() == 4 && content.listed() < Linework.MAX_SPANS) {
            weights.put(content.listed(), Tokenizer.decimal(words.get(3)).doubleValue());
        }
        content.vertex(content.parsePoint(words, 0));
    }

    private int[] indices(List<String> words) {
        return words.stream()
                .mapToInt(word -> Tokenizer.whole(word.indexOf('/') < 0 ? word : word.substring(0, word.indexOf('/'))))
                .map(index -> index < 0 ? content.listed() + index : index - 1)
                .toArray();
    }

    private void endCurve() {
        if (curve.isEmpty()) {
            return;
        }
        int[] controls = indices(curve.subList(Math.min(2, curve.size()), curve.size()));
        Nurbs.requireDegree(degree, controls.length);
        if (rational && IntStream.of(controls).anyMatch(index -> index >= Linework.MAX_SPANS)) {
            throw new BadInputException("A rational curve can use only the first " + Linework.MAX_SPANS + " vertices.");
        }
        boolean whole = parameters.length == 0;
        Nurbs.spline(
                        degree,
                        IntStream.of(controls).mapToObj(content::point).toList(),
                        IntStream.of(controls)
                                .mapToDouble(index -> rational ? weights.getOrDefault(index, 1.0) : 1)
                                .toArray(),
                        knots(controls.length),
                        whole ? 0 : Tokenizer.decimal(curve.get(0)).doubleValue(),
                        whole
                                ? controls.length
                                : Tokenizer.decimal(curve.get(1)).doubleValue())
                .forEach(content.lines::add);
        curve = List.of();
        parameters = new double[0];
    }

    private double[] knots(int count) {
        if (type.equals("bezier")) {
            double[] joints = parameters.length > 0
                    ? parameters
                    : IntStream.rangeClosed(0, (count - 1) / degree)
                            .asDoubleStream()
                            .toArray();
            if ((joints.length - 1L) * degree + 1 != count) {
                throw new BadInputException(
                        "The Bézier curve's " + count + " control points do not suit its degree and its parm.");
            }
            return IntStream.rangeClosed(0, count + degree)
                    .mapToDouble(k -> joints[Math.min(joints.length - 1, Math.max(0, k - 1) / degree)])
                    .toArray();
        } else if (!type.equals("bspline")) {
            throw new BadInputException(
                    "Curves of the type " + NumberText.quote(type) + " are not read; export B-splines or polylines.");
        } else if (parameters.length == 0 && degree > 1 && count > degree + 1) {
            throw new BadInputException("The curve lacks its knots, which follow it as parm u.");
        }
        return parameters.length > 0 ? parameters : Nurbs.clampedKnots(degree, count);
    }
}
