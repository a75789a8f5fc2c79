package dev.soapfilm.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits one line of a pasted table into cells. Unlike a CSV parser, it takes runs of spaces as a separator and keeps
 * marks of inches.
 */
final class Cells {
    private Cells() {}

    /** The cells without the space round them. A quotation mark opens a quotation only at the start of a cell. */
    static List<String> of(String given, char separator) {
        String line = separator == ' ' ? given.strip().replaceAll("\\s+", " ") : given;
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int k = 0; k < line.length(); k++) {
            char c = line.charAt(k);
            if (c == '"' && quoted && line.startsWith("\"", k + 1)) {
                cell.append(line.charAt(k++));
            } else if (c == '"' && (quoted || cell.isEmpty())) {
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else if (c != ' ' || !cell.isEmpty()) {
                cell.append(c);
            }
        }
        cells.add(cell.toString().strip());
        return cells;
    }
}
