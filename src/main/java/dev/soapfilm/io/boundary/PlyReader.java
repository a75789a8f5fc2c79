package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.boundary.PlyHeader.Element;
import dev.soapfilm.io.boundary.PlyHeader.Property;
import dev.soapfilm.io.boundary.PlyHeader.Scalar;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.wire.drawing.Linework;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The vertices, faces and edges of a PLY file, in text or in binary of either byte order. */
final class PlyReader {
    /** The properties that are read of each element, as regular expressions. */
    private static final Map<String, List<String>> WANTED = Map.of(
            "vertex",
            List.of("x", "y", "z"),
            "face",
            List.of("vertex_ind(?:ex|ices)"),
            "edge",
            List.of("vertex_?1", "vertex_?2"));

    private PlyReader() {}

    /** The numbers of the file's body, in their order. */
    private interface Values {
        double next(Scalar type) throws IOException;

        double coordinate(Scalar type) throws IOException;

        default void skip(Scalar type) throws IOException {
            next(type);
        }

        default void endRecord() {}
    }

    static void read(Tokenizer text, FileContent content) throws IOException {
        read(PlyHeader.read(text, content), new Text(text, content), content);
        text.requireEnd();
    }

    /** {@code header} is the file up to the end of the line end_header. */
    static void readBinary(String header, ByteBuffer in, FileContent content) throws IOException {
        PlyHeader parsed = PlyHeader.read(
                new Tokenizer(new ByteArrayInputStream(header.getBytes(StandardCharsets.ISO_8859_1)), content),
                content);
        if (!parsed.format().matches("binary_(?:little|big)_endian")) {
            throw new BadInputException(NumberText.quote(parsed.format()) + " is no format of a PLY file.");
        }
        in.order(parsed.format().contains("little") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .position(header.length());
        read(parsed, new Binary(in, content), content);
    }

    private static void read(PlyHeader header, Values values, FileContent content) throws IOException {
        for (Element element : header.elements()) {
            List<Integer> wanted = WANTED.getOrDefault(element.name(), List.of()).stream()
                    .map(element::find)
                    .toList();
            if (element.count() == 0) {
                continue;
            } else if (element.name().matches("tristrips|range_grid")) {
                throw new BadInputException(
                        "Its faces are given as " + element.name() + ", which are not read; save them as triangles.");
            } else if (wanted.contains(-1) || element.properties().isEmpty()) {
                throw new BadInputException(
                        "The element " + NumberText.quote(element.name()) + " lacks a property that it needs.");
            } else if (wanted.isEmpty()) {
                content.notices.add("The element " + NumberText.quote(element.name()) + " was skipped.");
            }
            for (int k = 0; k < element.count(); k++) {
                record(element, wanted, values, content);
            }
        }
    }

    private static void record(Element element, List<Integer> wanted, Values values, FileContent content)
            throws IOException {
        boolean isVertex = element.name().equals("vertex");
        double[] numbers = new double[wanted.size()];
        for (int k = 0; k < element.properties().size(); k++) {
            Property property = element.properties().get(k);
            int place = wanted.indexOf(k);
            Scalar length = property.length();
            if (length != null) {
                int[] list =
                        new int[FileContent.count((long) values.next(length), "entries of a list", Linework.MAX_SPANS)];
                for (int j = 0; j < list.length; j++) {
                    list[j] = (int) values.next(property.type());
                }
                if (place >= 0) {
                    content.face(list);
                }
            } else if (place < 0) {
                values.skip(property.type());
            } else {
                numbers[place] = isVertex ? values.coordinate(property.type()) : values.next(property.type());
            }
        }
        values.endRecord();
        if (isVertex) {
            content.vertex(new Vec3(numbers[0], numbers[1], numbers[2]));
        } else if (element.name().equals("edge")) {
            content.polyline((int) numbers[0], (int) numbers[1]);
        }
    }

    private static final class Text implements Values {
        private final Tokenizer text;
        private final FileContent content;
        private Iterator<String> line = Collections.emptyIterator();

        Text(Tokenizer text, FileContent content) {
            this.text = text;
            this.content = content;
        }

        private String word() throws IOException {
            line = line.hasNext() ? line : text.requiredWords().iterator();
            return line.next();
        }

        @Override
        public double next(Scalar type) throws IOException {
            return Tokenizer.decimal(word()).doubleValue();
        }

        @Override
        public double coordinate(Scalar type) throws IOException {
            return content.precision.note(Tokenizer.decimal(word()));
        }

        /** A skipped word is not parsed, since a normal may well be NaN. */
        @Override
        public void skip(Scalar type) throws IOException {
            word();
        }

        @Override
        public void endRecord() {
            if (line.hasNext()) {
                throw new BadInputException("The numbers do not match the header's properties.");
            }
        }
    }

    private record Binary(ByteBuffer in, FileContent content) implements Values {
        @Override
        public double next(Scalar type) {
            return switch (type) {
                case INT8 -> in.get();
                case UINT8 -> Byte.toUnsignedInt(in.get());
                case INT16 -> in.getShort();
                case UINT16 -> Short.toUnsignedInt(in.getShort());
                case INT32 -> (double) in.getInt();
                case UINT32 -> (double) Integer.toUnsignedLong(in.getInt());
                case INT64, UINT64 -> (double) in.getLong();
                case FLOAT32 -> in.getFloat();
                case FLOAT64 -> in.getDouble();
            };
        }

        @Override
        public double coordinate(Scalar type) {
            return type == Scalar.FLOAT32 ? content.precision.note(in.getFloat()) : next(type);
        }
    }
}
