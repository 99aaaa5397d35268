package dev.batten.shape.internal.slopes;

import dev.batten.data.SpecException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.interpolate.End;
import dev.batten.interpolate.internal.ends.EndRule;
import dev.batten.interpolate.internal.ends.EndRule.Kind;
import dev.batten.interpolate.internal.ends.EndView;
import org.jspecify.annotations.Nullable;

/** The conditions that a rational method was given at its two ends. A missing one is estimated. */
public record GivenEnds(@Nullable EndRule left, @Nullable EndRule right) {
    public static final GivenEnds ESTIMATED = new GivenEnds(null, null);

    /** Returns the slope of the cubic through the four outer samples, at each end where the data resolve it. */
    public static GivenEnds fourPoint(SampleArrays samples, DataShape shape) {
        return new GivenEnds(fourPoint(samples, shape, true), fourPoint(samples, shape, false));
    }

    private static @Nullable EndRule fourPoint(SampleArrays samples, DataShape shape, boolean atLeft) {
        int last = samples.size() - 1;
        if (last < 3 || Chords.bend(samples, atLeft ? 1 : last - 1) == 0) {
            return null;
        }
        EndView end = new EndView(samples, atLeft);
        double toParabola = end.threePointSlope() - end.secant(0);
        double toCubic = end.thirdDifference() * end.gap(0) * (end.gap(0) + end.gap(1));
        if (end.secant(0) == 0 || !(Math.abs(toCubic) < Math.abs(toParabola) / 4)) {
            return null;
        }
        double slope = end.unmirrored(end.threePointSlope() + toCubic);
        return new EndRule(Kind.SLOPE, shape.isMonotone() ? Chords.filtered(samples, atLeft ? 0 : last, slope) : slope);
    }

    /** Sets one end, refusing any condition but a slope or, where the method can meet it, a curvature. */
    public GivenEnds with(boolean atLeft, End end, String method, boolean curvatureToo) {
        EndRule rule = EndRule.of(end);
        if (curvatureToo && rule.kind() == Kind.NATURAL) {
            rule = new EndRule(Kind.CURVATURE, 0);
        }
        if (rule.kind() != Kind.SLOPE && !(curvatureToo && rule.kind() == Kind.CURVATURE)) {
            throw new SpecException(method + " cannot take the end condition " + rule + ". Give slope(v)"
                    + (curvatureToo ? ", curvature(v) or natural" : "")
                    + ", or leave it out to have the slope estimated.");
        }
        return atLeft ? new GivenEnds(rule, right) : new GivenEnds(left, rule);
    }

    public @Nullable EndRule at(boolean atLeft) {
        return atLeft ? left : right;
    }

    public String spec(SpecWriter start) {
        if (left != null && left.equals(right)) {
            return start.option("ends", left, null).toString();
        }
        return start.option("left", left, null).option("right", right, null).toString();
    }
}
