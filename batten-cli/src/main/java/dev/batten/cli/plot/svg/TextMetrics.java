package dev.batten.cli.plot.svg;

import java.util.ArrayList;
import java.util.List;

/** Measures and fits text without a font, by widths that the common sans-serif faces do not exceed. */
public final class TextMetrics {
    public static final double SIZE = 12;

    private TextMetrics() {}

    /** Replaces what XML forbids or would not show. */
    static String printable(String text) {
        var out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            boolean forbidden = Character.isISOControl(c) || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
            out.appendCodePoint(c == '\t' || c == '\n' || c == '\r' ? ' ' : forbidden ? 0xFFFD : c);
        });
        return out.toString();
    }

    public static double width(String text, double size) {
        return size * text.codePoints().mapToDouble(TextMetrics::ems).sum();
    }

    private static double ems(int c) {
        if (c >= 0x1100 && c != '−') {
            return c > 0xFFFF ? 1.3 : 1.05;
        } else if (" .,:;'|!ijlI/".indexOf(c) >= 0) {
            return 0.34;
        } else if ("frt()[]-".indexOf(c) >= 0) {
            return 0.42;
        } else if ("mwMW@%".indexOf(c) >= 0) {
            return 1;
        }
        return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') ? 0.64 : c >= 'A' && c <= 'Z' ? 0.78 : 0.85;
    }

    /** Shortens a text in the middle, since long names often differ only at their ends. */
    public static String fit(String text, double size, double room) {
        if (width(text, size) <= room) {
            return text;
        }
        double left = room - width("…", size);
        int head = prefix(text, size, 0.6 * left);
        int tail = prefix(new StringBuilder(text).reverse().toString(), size, 0.4 * left);
        return text.substring(0, head) + "…" + text.substring(text.length() - tail);
    }

    /** Breaks a text at spaces where it can, and shortens the last line if it must. */
    public static List<String> wrap(String text, double size, double room, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text).strip();
        while (lines.size() + 1 < mostLines && width(rest, size) > room) {
            int end = prefix(rest, size, room);
            int space = rest.lastIndexOf(' ', end);
            end = space > end / 2 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(fit(rest, size, room));
        }
        return lines;
    }

    private static int prefix(String text, double size, double room) {
        int end = 0;
        double used = 0;
        while (end < text.length()) {
            used += size * ems(text.codePointAt(end));
            if (used > room) {
                break;
            }
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }
}
