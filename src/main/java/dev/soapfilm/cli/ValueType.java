package dev.soapfilm.cli;

import dev.soapfilm.text.NumberText;
import java.nio.charset.Charset;
import java.nio.file.Path;

/** The kinds of value that an option can take. */
enum ValueType {
    TRUTH("true or false"),
    TEXT("a text"),
    WHOLE("a whole number"),
    NUMBER("a finite number"),
    CHARSET("the name of an encoding"),
    PATH("a file's name");

    /** What a message says is needed. */
    final String wanted;

    ValueType(String wanted) {
        this.wanted = wanted;
    }

    /** Throws IllegalArgumentException on a text that is not what is wanted. */
    Object read(String text) {
        return switch (this) {
            case TRUTH -> truth(text);
            case TEXT -> text;
            case WHOLE -> Integer.valueOf(text);
            case NUMBER -> NumberText.parse(text);
            case CHARSET -> Charset.forName(text);
            case PATH -> Path.of(text);
        };
    }

    private static boolean truth(String text) {
        if (!text.isEmpty() && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException(text);
        }
        return text.equalsIgnoreCase("true");
    }
}
