package dev.batten.cli.axis;

import dev.batten.cli.message.Words;
import dev.batten.data.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides which empty cells a spline may fill.
 *
 * @param extrapolates whether cells beyond the samples are filled too
 */
public record GapRule(@Nullable StepSize maxGap, boolean extrapolates) {
    /** What becomes of an empty cell. */
    public enum Outcome {
        FILLED(""),
        WIDE_GAP("in gaps wider than --max-gap"),
        BEYOND("before the first sample or after the last (see --outside)"),
        TOO_FEW("for want of 2 samples"),
        NO_X("for want of an x");

        private final String reason;

        Outcome(String reason) {
            this.reason = reason;
        }
    }

    /** Judges the cell at x, given the index of the first sample that is not before it. */
    public Outcome judge(Interval domain, double[] samples, int next, double x) {
        if (!domain.contains(x) && !extrapolates) {
            return Outcome.BEYOND;
        }
        // Beyond an end, the gap reaches from the cell to that end.
        double after = next < samples.length ? samples[next] : x;
        double before = next > 0 && (next == samples.length || after > x) ? samples[next - 1] : x;
        return maxGap != null && !maxGap.spans(before, after) ? Outcome.WIDE_GAP : Outcome.FILLED;
    }

    /** Sums up what became of a column's empty cells. */
    public static String summary(String column, Map<Outcome, Integer> counts) {
        List<String> left = new ArrayList<>();
        for (Outcome outcome : Outcome.values()) {
            if (outcome != Outcome.FILLED && counts.containsKey(outcome)) {
                left.add(counts.get(outcome) + " " + outcome.reason);
            }
        }
        return "Filled " + Words.count(counts.getOrDefault(Outcome.FILLED, 0), "cell") + " of " + column
                + (left.isEmpty() ? "" : "; left " + Words.list(left)) + ".";
    }
}
