package dev.batten.series.internal.fit;

import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.step.Step;
import org.jspecify.annotations.Nullable;

/** Finds the gaps between samples that are too long to bridge. It remembers its last answer, so it serves one thread. */
public final class Gaps {
    private final AxisKind kind;
    private final Positions samples;
    private final @Nullable Step longest;

    /** The sample that ends the gap that was measured last, and whether that is long. */
    private int measured;

    private boolean isLong;

    /** Takes ascending samples, and the longest gap to bridge, or null for any. */
    public Gaps(AxisKind kind, Positions samples, @Nullable Step longest) {
        this.kind = kind;
        this.samples = samples;
        this.longest = longest;
    }

    /** Tells whether a position is inside a long gap. Beyond the samples, the gap reaches from it to the nearer end. */
    public boolean hides(Position position) {
        if (longest == null || position.isMissing()) {
            return false;
        }
        int next = samples.ceiling(position);
        if (next == samples.size()) {
            return isLong(samples.get(next - 1), position);
        } else if (!position.isBefore(samples.get(next))) {
            return false;
        } else if (next == 0) {
            return isLong(position, samples.get(0));
        } else if (next != measured) {
            measured = next;
            isLong = isLong(samples.get(next - 1), samples.get(next));
        }
        return isLong;
    }

    /** Tells whether any part of a range is inside a long gap. */
    public boolean interrupts(Position from, Position to) {
        for (int next = Math.max(1, samples.ceiling(from)); longest != null && next < samples.size(); next++) {
            Position before = samples.get(next - 1);
            if (!before.isBefore(to)) {
                break;
            } else if (from.isBefore(samples.get(next)) && isLong(before, samples.get(next))) {
                return true;
            }
        }
        return hides(from) || hides(to);
    }

    private boolean isLong(Position from, Position to) {
        // A sample that is out of all range cannot be measured; the fit will name it.
        return longest != null && kind.isUsable(from) && kind.isUsable(to) && !longest.covers(from, to);
    }
}
