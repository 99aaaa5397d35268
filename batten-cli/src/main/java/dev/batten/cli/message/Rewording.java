package dev.batten.cli.message;

import dev.batten.io.table.internal.NumberText;
import java.util.function.DoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts the library's messages into the command line's terms. */
public final class Rewording {
    private static final String JAVA_NUMBER = "-?\\d+(?:\\.\\d+(?:E-?\\d+)?)?";

    private Rewording() {}

    /** Rewords a message of the library: the column's name and dates for "x = 1.5E9", and options for its Java. */
    public static String along(String name, DoubleFunction<String> format, @Nullable String message) {
        String places = "\\bx = (" + JAVA_NUMBER + ")(?:( and | to )(" + JAVA_NUMBER + "))?";
        return Pattern.compile(places + "|(?<![\\w.])(" + JAVA_NUMBER + ")(?!\\w)")
                .matcher(withoutJava(message))
                .replaceAll(found -> Matcher.quoteReplacement(describe(name, format, found)))
                .replaceAll("\\bGive (slopes|curvatures)\\b", "Name their column with --$1")
                .replace("every sample. Give both", "every sample. Give --slopes and --curvatures")
                .replaceAll("\\bgiven (slopes|curvatures)\\b", "--$1");
    }

    /** Rewords a message about a grid whose axes the library knows by name. */
    public static String ofGrid(@Nullable String message) {
        return along("x", NumberText::shortest, message).replace("with withPeriod", "with --period AXIS=P");
    }

    public static String withoutJava(@Nullable String message) {
        return String.valueOf(message).replaceAll(" \\(in Java, [^)]*\\)", "");
    }

    /** Rewords a note of the table reader, with options for its methods. */
    public static String withOptions(String note) {
        if (!note.contains(" use with")) {
            return note;
        }
        return note.replaceFirst("use withMissing\\(\"([^\"]*)\"\\)\\.$", "add --missing $1.")
                .replaceFirst("use withDateFormat\\(\"(\\w*)\"\\)\\.$", "add --date-format $1.")
                .replaceFirst("use withTranspose\\(true\\)\\.$", "add --transpose.");
    }

    private static String describe(String name, DoubleFunction<String> format, MatchResult found) {
        if (found.group(1) == null) {
            return NumberText.shortest(Double.parseDouble(found.group(4)));
        }
        String first = name + " = " + format.apply(Double.parseDouble(found.group(1)));
        return found.group(2) == null
                ? first
                : first + found.group(2) + format.apply(Double.parseDouble(found.group(3)));
    }
}
