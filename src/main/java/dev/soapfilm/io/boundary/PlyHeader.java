package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.NumberText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a PLY file says that it holds. */
record PlyHeader(String format, List<Element> elements) {
    private static final int MOST_LINES = 1000;

    record Element(String name, int count, List<Property> properties) {
        /** The place of the first property whose name matches, or -1. */
        int find(String names) {
            return IntStream.range(0, properties.size())
                    .filter(k -> properties.get(k).name.matches(names))
                    .findFirst()
                    .orElse(-1);
        }
    }

    /** A column of an element. {@code length} is the type of a list's length, and null for a single number. */
    record Property(String name, Scalar type, @Nullable Scalar length) {}

    enum Scalar {
        INT8("char"),
        UINT8("uchar"),
        INT16("short"),
        UINT16("ushort"),
        INT32("int"),
        UINT32("uint"),
        INT64("long"),
        UINT64("ulong"),
        FLOAT32("float"),
        FLOAT64("double");

        private final String alias;

        Scalar(String alias) {
            this.alias = alias;
        }

        static Scalar named(String name) {
            return Stream.of(values())
                    .filter(type -> type.alias.equals(name) || type.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(NumberText.quote(name) + " is no type of a PLY file."));
        }
    }

    static PlyHeader read(Tokenizer text, FileContent content) throws IOException {
        String format = "";
        List<Element> elements = new ArrayList<>();
        for (int lines = 0; lines < MOST_LINES; lines++) {
            List<String> words = text.requiredWords();
            String keyword = words.get(0);
            if (keyword.equals("end_header")) {
                return new PlyHeader(format, elements);
            } else if (keyword.equals("format") && words.size() > 1) {
                format = words.get(1);
            } else if (keyword.equals("element") && words.size() == 3) {
                elements.add(new Element(
                        words.get(1),
                        FileContent.count(
                                Tokenizer.whole(words.get(2)),
                                "of the element " + NumberText.quote(words.get(1)),
                                words.get(1).equals("face") ? FaceList.MAX_TRIANGLES : FaceList.MAX_CORNERS),
                        new ArrayList<>()));
            } else if (keyword.equals("property")
                    && !elements.isEmpty()
                    && words.size() == (words.contains("list") ? 5 : 3)) {
                elements.get(elements.size() - 1)
                        .properties
                        .add(new Property(
                                words.get(words.size() - 1),
                                Scalar.named(words.get(words.size() - 2)),
                                words.size() == 5 ? Scalar.named(words.get(2)) : null));
            } else if (keyword.matches("format|element|property")) {
                throw new BadInputException("This " + keyword + " is not written as a PLY header needs.");
            } else {
                content.comment(String.join(" ", words));
            }
        }
        throw new BadInputException("The header is longer than the limit of " + MOST_LINES + " lines.");
    }
}
