package dev.soapfilm.io.lesson;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Quantity;
import dev.soapfilm.analysis.Readings;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.CarriedJson;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.io.json.JsonFields;
import dev.soapfilm.io.scene.SceneReader;
import dev.soapfilm.io.scene.SceneWriter;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Look;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A guided walk through some scenes.
 *
 * @param json the text that it was read from
 */
public record Lesson(String title, List<Page> pages, String json) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]+(?:-[a-z]+)*)}");
    private static final Pattern NAMES_FORMAT = Pattern.compile("\"format\"\\s*+:\\s*+\"soapfilm-lesson\"");
    private static final Pattern BETWEEN_SENTENCES =
            Pattern.compile("(?<=[.!?][\"'”’)]?\\s)(?=\\s*+[\"'“‘(]?[\\p{Lu}{])");
    private static final List<String> BUILT_IN = List.of(
            "saddle",
            "mean-curvature",
            "rings",
            "plateau",
            "popping",
            "octahedron",
            "moebius",
            "crystal",
            "gyroid",
            "newton",
            "chebyshev");

    /**
     * One step of a lesson.
     *
     * @param scene the whole scene, with the changes of all earlier pages in it
     */
    public record Page(String text, FilmScene scene, @Nullable PlotKind plot) {
        /** The text with these words for the numbers. */
        public String text(Function<Quantity, String> numbers) {
            return filled(text, numbers);
        }

        /** The text with live numbers. A sentence that quotes one which does not exist gives way to one that says why. */
        public String text(Readings readings) {
            StringBuilder whole = new StringBuilder();
            Set<String> reasons = new HashSet<>();
            for (String sentence : BETWEEN_SENTENCES.split(text, -1)) {
                Optional<String> reason = PLACEHOLDER
                        .matcher(sentence)
                        .results()
                        .map(Page::quantity)
                        .filter(quantity -> readings.find(quantity).isEmpty())
                        .findFirst()
                        .map(readings::whyMissing);
                whole.append(reason.map(why -> reasons.add(why) ? why + " " : "")
                        .orElseGet(() -> filled(sentence, readings::of)));
            }
            return whole.toString().strip();
        }

        private static String filled(String text, Function<Quantity, String> numbers) {
            return PLACEHOLDER
                    .matcher(text)
                    .replaceAll(match -> Matcher.quoteReplacement(numbers.apply(quantity(match))));
        }

        private static Quantity quantity(MatchResult placeholder) {
            return Keyed.parse(Quantity.class, "live number", placeholder.group(1));
        }
    }

    /** A lesson that comes with the program. Its title is quick to read, but its scenes take a moment to frame. */
    public record BuiltIn(String title, String json) {
        public Lesson open() {
            return read(json);
        }
    }

    /** The look whose background all the pages have, so that the room's light does not change between them. */
    public Look backgroundLook() {
        return pages.stream().anyMatch(page -> page.scene().display().look() == Look.SOAP) ? Look.SOAP : Look.MATTE;
    }

    public static List<BuiltIn> offered() {
        List<BuiltIn> lessons = new ArrayList<>();
        for (String name : BUILT_IN) {
            try (InputStream in = requireNonNull(Lesson.class.getResourceAsStream(name + ".json"))) {
                String json = TextInput.read(in.readAllBytes());
                lessons.add(new BuiltIn(JsonFields.parse(json).text("title", name), json));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return lessons;
    }

    /** Whether a file names the format of lessons, as a lesson and its web page do. */
    public static boolean isLesson(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return NAMES_FORMAT
                    .matcher(TextInput.read(in.readNBytes(JsonFields.MAX_BYTES)))
                    .find();
        } catch (IOException e) {
            throw FileProblem.of("read", file, e);
        }
    }

    public static Lesson open(Path file) {
        String text = CarriedJson.isPage(file)
                ? CarriedJson.read(file, "lesson", JsonFields.MAX_BYTES)
                : TextInput.read(file, JsonFields.MAX_BYTES);
        try {
            return read(text);
        } catch (BadInputException e) {
            throw new BadInputException("Cannot open the lesson " + file + ". " + e.getMessage(), e);
        }
    }

    private static @Nullable PlotKind plot(JsonFields step) {
        // Version 2 could plot the area only against the distance of two loops.
        return step.text("plot", "").equals(Dial.DISTANCE)
                ? PlotKind.PARAMETER
                : step.has("plot") ? step.choice("plot", PlotKind.RESIDUAL) : null;
    }

    private static Lesson read(String text) {
        JsonFields json = JsonFields.parse(text);
        json.requireFormat("soapfilm-lesson", SceneWriter.VERSION);
        List<Page> pages = new ArrayList<>();
        FilmScene scene = FilmScene.DEFAULT;
        for (JsonFields step : json.objects("steps")) {
            scene = SceneReader.apply(step.object("scene"), scene, json.integer("version", 0));
            Page page = new Page(step.text("text", ""), scene, plot(step));
            if (page.text(Quantity::key).isBlank()) {
                throw step.wrong("text", "given");
            }
            step.refuseOtherKeys();
            pages.add(page);
        }
        if (pages.isEmpty()) {
            throw json.wrong("steps", "a list of one or more steps");
        }
        Lesson lesson = new Lesson(json.text("title", "Lesson"), List.copyOf(pages), text);
        json.refuseOtherKeys();
        return lesson;
    }
}
