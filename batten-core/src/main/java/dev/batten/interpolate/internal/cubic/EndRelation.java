package dev.batten.interpolate.internal.cubic;

import dev.batten.data.internal.SampleArrays;
import dev.batten.interpolate.internal.ends.EndRule;
import dev.batten.interpolate.internal.ends.EndRule.Kind;
import dev.batten.interpolate.internal.ends.EndView;

/**
 * An end condition of a cubic spline, solved for the second derivative at that end:
 * {@code M[end] = next * M[next sample] + second * M[sample after that] + constant}.
 */
record EndRelation(double next, double second, double constant) {

    /** Translates a one-sided condition. Those that need more samples than there are fall back to a lower degree. */
    static EndRelation of(EndRule rule, SampleArrays samples, boolean atLeft) {
        EndView end = new EndView(samples, atLeft);
        Kind kind = rule.kind();
        if (kind == Kind.NATURAL || kind == Kind.CURVATURE) {
            return new EndRelation(0, 0, rule.value());
        } else if (kind == Kind.SLOPE) {
            return slopeBelowSecant(end, end.secant(0) - (atLeft ? rule.value() : -rule.value()));
        } else if (samples.size() == 2) {
            return slopeBelowSecant(end, 0);
        } else if (kind == Kind.FOUR_POINT) {
            double reach = 2 * end.gap(0) + end.gap(1);
            return new EndRelation(0, 0, 2 * (end.secondDifference(0) - reach * end.thirdDifference()));
        } else if (kind == Kind.FMM) {
            return new EndRelation(1, 0, -6 * end.gap(0) * end.thirdDifference());
        }
        double ratio = end.gap(0) / end.gap(1);
        return new EndRelation(1 + ratio, -ratio, 0);
    }

    private static EndRelation slopeBelowSecant(EndView end, double shortfall) {
        return new EndRelation(-0.5, 0, 3 * shortfall / end.gap(0));
    }

    /** With three samples the second one in is the other end: replaces it by that end's own relation. */
    EndRelation through(EndRelation other) {
        return second == 0 ? this : new EndRelation(next + second * other.next, 0, constant + second * other.constant);
    }

    double apply(double atNext, double atSecond) {
        return next * atNext + second * atSecond + constant;
    }
}
