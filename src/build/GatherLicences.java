import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes Soapfilm's licence and those of all bundled libraries into one file. Maven runs it from source, and the build fails
 * if a library has no licence text.
 */
public final class GatherLicences {
    private static final Pattern LICENCE =
            Pattern.compile("(?i)(.*/)?(licen[cs]e|copying)([-_][^/.]*)?(\\.txt|\\.md)?");
    private static final Pattern NOTICE = Pattern.compile("(?i)(.*/)?notice(\\.txt|\\.md)?");
    private static final String RULE = "-".repeat(80) + "\n";

    /** Each text, with the names of the works that it covers. */
    private final Map<String, List<String>> works = new LinkedHashMap<>();

    private final Path kept;
    private final Properties keptByJar = new Properties();

    private GatherLicences(Path root) throws IOException {
        add("Soapfilm", Files.readString(root.resolve("LICENSE")));
        kept = root.resolve("assets/licences");
        try (Reader table = Files.newBufferedReader(kept.resolve("libraries.properties"))) {
            keptByJar.load(table);
        }
    }

    /** Takes the project's folder, the file to write, and the class path that is to be bundled. */
    public static void main(String[] args) throws IOException {
        GatherLicences licences = new GatherLicences(Path.of(args[0]));
        for (String entry : args[2].split(File.pathSeparator, -1)) {
            if (entry.endsWith(".jar") && !licences.gather(Path.of(entry))) {
                System.err.println(entry + " carries no licence. Add its text to assets/licences, and a line to"
                        + " libraries.properties there.");
                System.exit(1);
            }
        }
        Path output = Path.of(args[1]);
        Files.createDirectories(output.getParent());
        Files.writeString(output, licences.text());
    }

    /** Returns whether a licence was found. */
    private boolean gather(Path jar) throws IOException {
        String name = jar.getFileName().toString().replaceFirst("\\.jar$", "");
        boolean found = false;
        for (String start : keptByJar.stringPropertyNames()) {
            if (name.startsWith(start)) {
                found = true;
                for (String file : keptByJar.getProperty(start).split(" +", -1)) {
                    add(name, Files.readString(kept.resolve(file)));
                }
            }
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                boolean licence = LICENCE.matcher(entry.getName()).matches();
                found |= licence;
                if (licence || NOTICE.matcher(entry.getName()).matches()) {
                    add(name, new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
                }
            }
        }
        return found;
    }

    private void add(String work, String text) {
        String tidy = text.replaceAll("[\\r\\f]", "").replaceFirst("^\\n+", "").stripTrailing();
        works.computeIfAbsent(tidy, first -> new ArrayList<>()).add(work);
    }

    private String text() {
        StringBuilder all = new StringBuilder();
        works.forEach(
                (text, names) -> all.append(RULE + String.join("\n", names) + "\n" + RULE + "\n" + text + "\n\n"));
        return all.toString();
    }
}
