package dev.soapfilm.io.home;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.io.json.JsonFields;
import dev.soapfilm.io.json.JsonOutput;
import java.nio.file.Path;
import java.util.List;

/** What the window remembers besides its scene. A width of 0 means that it has not been open before. */
public record Preferences(
        Theme theme, boolean allDigits, double width, double height, boolean maximised, List<String> recentFiles) {
    public static final Preferences FIRST_START = new Preferences(Theme.LIGHT, false, 0, 0, false, List.of());

    static Preferences load(Path file) {
        JsonFields json = JsonFields.parse(TextInput.read(file, JsonFields.MAX_BYTES));
        return new Preferences(
                json.choice("theme", Theme.LIGHT),
                json.flag("allDigits", false),
                json.number("width", 0),
                json.number("height", 0),
                json.flag("maximised", false),
                json.texts("recentFiles"));
    }

    void save(Path file) {
        AtomicFile.writeText(file, JsonOutput.object(json -> {
            json.name("theme").value(theme.key());
            json.name("allDigits").value(allDigits);
            json.name("width").value(width);
            json.name("height").value(height);
            json.name("maximised").value(maximised);
            json.name("recentFiles").beginArray();
            for (String recent : recentFiles) {
                json.value(recent);
            }
            json.endArray();
        }));
    }
}
