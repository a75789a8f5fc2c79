package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.boundary.PlyHeader.Element;
import dev.soapfilm.io.boundary.PlyHeader.Property;
import dev.soapfilm.io.boundary.PlyHeader.Scalar;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.wire.drawing.Linework;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The vertices, faces and edges of a PLY file, in text or in binary of either byte order. */
final class PlyReader {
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

    static void read(Words text, Content content) throws IOException {
        read(PlyHeader.read(text, content), new Text(text, content), content);
        if (!text.next(content::comment).isEmpty()) {
            throw new BadInputException("There is more than the header counts.");
        }
    }

    /** {@code header} is the file up to the end of the line end_header. */
    static void readBinary(String header, DataInputStream in, Content content) throws IOException {
        PlyHeader parsed = PlyHeader.read(
                new Words(new ByteArrayInputStream(header.getBytes(StandardCharsets.ISO_8859_1))), content);
        if (!parsed.format().matches("binary_(?:little|big)_endian")) {
            throw new BadInputException(NumberText.quote(parsed.format()) + " is no format of a PLY file.");
        }
        in.skipNBytes(header.length());
        read(parsed, new Binary(in, parsed.format().contains("little"), content), content);
    }

    private static void read(PlyHeader header, Values values, Content content) throws IOException {
        for (Element element : header.elements()) {
            List<Integer> wanted = Stream.of(
                            switch (element.name()) {
                                case "vertex" -> new String[] {"x", "y", "z"};
                                case "face" -> new String[] {"vertex_ind(?:ex|ices)"};
                                case "edge" -> new String[] {"vertex_?1", "vertex_?2"};
                                default -> new String[0];
                            })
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

    private static void record(Element element, List<Integer> wanted, Values values, Content content)
            throws IOException {
        boolean isVertex = element.name().equals("vertex");
        double[] numbers = new double[wanted.size()];
        for (int k = 0; k < element.properties().size(); k++) {
            Property property = element.properties().get(k);
            int place = wanted.indexOf(k);
            Scalar length = property.length();
            if (length != null) {
                int[] list =
                        new int[Content.count((long) values.next(length), "entries of a list", Linework.MAX_SPANS)];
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
        private final Words text;
        private final Content content;
        private Iterator<String> line = Collections.emptyIterator();

        Text(Words text, Content content) {
            this.text = text;
            this.content = content;
        }

        private String word() throws IOException {
            line = line.hasNext() ? line : text.next(content::comment).iterator();
            if (!line.hasNext()) {
                throw new EOFException();
            }
            return line.next();
        }

        @Override
        public double next(Scalar type) throws IOException {
            return Words.decimal(word()).doubleValue();
        }

        @Override
        public double coordinate(Scalar type) throws IOException {
            return content.precision.note(Words.decimal(word()));
        }

        /** A normal may well be NaN. */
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

    private record Binary(DataInputStream in, boolean little, Content content) implements Values {
        @Override
        public double next(Scalar type) throws IOException {
            return switch (type) {
                case INT8 -> in.readByte();
                case UINT8 -> in.readUnsignedByte();
                case INT16 -> twoBytes();
                case UINT16 -> Short.toUnsignedInt(twoBytes());
                case INT32 -> (double) fourBytes();
                case UINT32 -> (double) Integer.toUnsignedLong(fourBytes());
                case INT64, UINT64 -> (double) eightBytes();
                case FLOAT32 -> Float.intBitsToFloat(fourBytes());
                case FLOAT64 -> Double.longBitsToDouble(eightBytes());
            };
        }

        @Override
        public double coordinate(Scalar type) throws IOException {
            return type == Scalar.FLOAT32 ? content.precision.note((float) next(type)) : next(type);
        }

        private short twoBytes() throws IOException {
            return little ? Short.reverseBytes(in.readShort()) : in.readShort();
        }

        private int fourBytes() throws IOException {
            return little ? Integer.reverseBytes(in.readInt()) : in.readInt();
        }

        private long eightBytes() throws IOException {
            return little ? Long.reverseBytes(in.readLong()) : in.readLong();
        }
    }
}
