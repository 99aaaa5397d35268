package dev.batten.cli.plot.frame;

import dev.batten.cli.plot.svg.TextMetrics;
import dev.batten.io.table.TimeEncoding;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The ticks along a scale.
 *
 * @param suffix what the axis's name needs for the labels to be true: a subtracted offset, or a time zone
 */
public record AxisTicks(List<Tick> ticks, String suffix) {
    private static final double VERTICAL_SPACING = 36;
    private static final double HORIZONTAL_SPACING = 56;
    private static final double GAP = 14;

    /** A round step is at most 2.5 times the least spacing, so an axis this many spacings long has two ticks or more. */
    private static final double LEAST_SPACINGS = 7;

    /**
     * One mark on the axis.
     *
     * @param at pixels from the start of the axis
     * @param context a second line, such as the year under a month, or nothing
     */
    public record Tick(double at, String label, String context) {
        double width() {
            return Math.max(TextMetrics.width(label, TextMetrics.SIZE), TextMetrics.width(context, TextMetrics.SIZE));
        }
    }

    public static AxisTicks of(PixelScale scale, @Nullable TimeEncoding time, boolean horizontal) {
        return spaced(scale, time, horizontal, horizontal ? HORIZONTAL_SPACING : VERTICAL_SPACING);
    }

    /** Returns the ticks of a vertical scale, closer together if it is as low as a panel. */
    static AxisTicks ofHeight(PixelScale scale, @Nullable TimeEncoding time) {
        return spaced(scale, time, false, Math.min(VERTICAL_SPACING, scale.pixels() / LEAST_SPACINGS));
    }

    private static AxisTicks spaced(PixelScale scale, @Nullable TimeEncoding time, boolean horizontal, double spacing) {
        Optional<AxisTicks> calendar =
                time == null ? Optional.empty() : TimeTicks.choose(scale, time, spacing, horizontal);
        if (calendar.isPresent()) {
            return calendar.get();
        }
        AxisTicks numbers = NumberTicks.choose(scale, spacing, horizontal);
        return time == null ? numbers : new AxisTicks(numbers.ticks, numbers.suffix + " (seconds from 1970)");
    }

    /** Returns the ticks of a scale that measures logarithms. Some may be bare marks, whose label is empty. */
    static AxisTicks ofLogarithms(PixelScale scale, boolean horizontal) {
        return LogTicks.choose(scale, horizontal ? HORIZONTAL_SPACING : VERTICAL_SPACING, horizontal);
    }

    List<Tick> labelled() {
        return ticks.stream().filter(tick -> !tick.label.isEmpty()).toList();
    }

    /** Tells whether the labels stand clear of each other when set side by side. */
    boolean isLegible() {
        for (int i = 1; i < ticks.size(); i++) {
            Tick left = ticks.get(i - 1);
            Tick right = ticks.get(i);
            double needed = left.context.isEmpty() || right.context.isEmpty()
                    ? TextMetrics.width(left.label + right.label, TextMetrics.SIZE)
                    : left.width() + right.width();
            if (right.at - left.at < needed / 2 + GAP) {
                return false;
            }
        }
        return true;
    }

    public double labelWidth() {
        return ticks.stream().mapToDouble(Tick::width).max().orElse(0);
    }

    boolean hasContext() {
        return ticks.stream().anyMatch(tick -> !tick.context.isEmpty());
    }

    /** Returns the name to print, of which the suffix is never cut. */
    public String caption(String name, double size, double room) {
        String shown = name.isBlank() && !suffix.isEmpty() ? "value" : name.strip();
        return TextMetrics.fit(shown, size, room - TextMetrics.width(suffix, size)) + suffix;
    }
}
