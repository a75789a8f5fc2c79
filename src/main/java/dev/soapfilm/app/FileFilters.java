package dev.soapfilm.app;

import java.util.List;
import java.util.stream.Collectors;
import javafx.stage.FileChooser.ExtensionFilter;

/** Which files a dialog lists. */
final class FileFilters {
    private FileFilters() {}

    /** Files with these endings in any case, and then all files. {@code system} is Java's name for the operating system. */
    static List<ExtensionFilter> toOpen(String system, String kind, List<String> endings) {
        // GTK alone matches by case, and it alone knows brackets.
        boolean gtk = !system.startsWith("Windows") && !system.startsWith("Mac");
        List<String> patterns = endings.stream()
                .map(ending -> "*." + (gtk ? inAnyCase(ending) : ending))
                .toList();
        return List.of(new ExtensionFilter(kind, patterns), new ExtensionFilter("All files", gtk ? "*" : "*.*"));
    }

    private static String inAnyCase(String ending) {
        return ending.codePoints()
                .mapToObj(letter ->
                        "[" + Character.toString(letter) + Character.toString(Character.toUpperCase(letter)) + "]")
                .collect(Collectors.joining());
    }
}
