package dev.batten.cli.plot.frame;

import dev.batten.io.table.TimeEncoding;
import org.jspecify.annotations.Nullable;

/**
 * The words around a plot. Any text will do, and an empty one is left out.
 *
 * @param title the heading
 * @param x the name of the horizontal axis
 * @param y the name of the vertical axis
 * @param xTime how x stands for times, or null for plain numbers
 * @param yTime how y stands for times, or null for plain numbers
 */
public record Labels(
        String title,
        String x,
        String y,
        @Nullable TimeEncoding xTime,
        @Nullable TimeEncoding yTime) {
    /** Labels two axes of plain numbers. */
    public Labels(String title, String x, String y) {
        this(title, x, y, null, null);
    }

    /** Labels a plot whose x is a time, unless the encoding is null. */
    public Labels(String title, String x, String y, @Nullable TimeEncoding xTime) {
        this(title, x, y, xTime, null);
    }

    public Labels withY(String name) {
        return new Labels(title, x, name, xTime, yTime);
    }
}
