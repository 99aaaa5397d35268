package dev.batten.interpolate.internal.cubic;

import dev.batten.data.SpecException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.interpolate.End;
import dev.batten.interpolate.internal.ends.EndRule;

/** The two end conditions of a cubic spline. A side that is not set keeps the method's default. */
public record EndPair(EndRule left, EndRule right, EndRule unset) {
    public EndPair {
        for (EndRule side : new EndRule[] {left, right}) {
            if (!left.equals(right) && !side.kind().isOneSided() && !side.equals(unset)) {
                throw new SpecException("The end condition " + side + " applies to both ends at once. Write ends="
                        + side + " (in Java, call withEnds) and set neither side alone.");
            }
        }
    }

    public static EndPair byDefault(End end) {
        return new EndPair(EndRule.of(end), EndRule.of(end), EndRule.of(end));
    }

    public EndPair withBoth(End end) {
        return new EndPair(EndRule.of(end), EndRule.of(end), unset);
    }

    public EndPair withLeft(End end) {
        return new EndPair(EndRule.of(end), right, unset);
    }

    public EndPair withRight(End end) {
        return new EndPair(left, EndRule.of(end), unset);
    }

    public Spline cubic(SampleArrays samples) {
        return left.kind().needsEqualGaps() || right.kind().needsEqualGaps()
                ? EvenCubic.fit(samples, left, right)
                : CubicSpline.fit(samples, left, right);
    }

    public String spec(String name) {
        SpecWriter spec = new SpecWriter(name);
        if (left.equals(right)) {
            return spec.option("ends", left, unset).toString();
        }
        return spec.option("left", left, unset).option("right", right, unset).toString();
    }
}
