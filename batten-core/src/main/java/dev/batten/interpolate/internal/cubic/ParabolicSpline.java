package dev.batten.interpolate.internal.cubic;

import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.interpolate.internal.ends.EndRule;
import dev.batten.interpolate.internal.ends.EndRule.Kind;
import dev.batten.interpolate.internal.ends.EndView;
import dev.batten.interpolate.internal.ends.PeriodicEnds;

/** York's (1979) parabolic spline: the slopes at the two ends of each piece average to its secant. */
public final class ParabolicSpline {
    private ParabolicSpline() {}

    public static Spline fit(SampleArrays samples, EndRule rule, boolean atLeft) {
        int count = samples.size() - 1;
        EndView end = new EndView(samples, atLeft);
        PolynomialPieces pieces = new PolynomialPieces(samples.x, 2);
        double slope = end.unmirrored(endSlope(end, rule));
        for (int k = 0; k < count; k++) {
            int i = atLeft ? k : count - 1 - k;
            double excess = samples.secant(i) - slope;
            double farSlope = samples.secant(i) + excess;
            pieces.coefficients[3 * i] = samples.y[i];
            pieces.coefficients[3 * i + 1] = atLeft ? slope : farSlope;
            pieces.coefficients[3 * i + 2] = end.unmirrored(excess) / samples.gap(i);
            slope = farSlope;
        }
        Spline spline = pieces.spline(samples.y[count], 1);
        return rule.kind() == Kind.PERIODIC ? spline.withExtrapolation(Extrapolation.PERIODIC) : spline;
    }

    private static double endSlope(EndView end, EndRule rule) {
        return switch (rule.kind()) {
            case SLOPE -> end.unmirrored(rule.value());
            case NATURAL, CURVATURE -> end.secant(0) - rule.value() * end.gap(0) / 2;
            case PERIODIC -> periodicSlope(end.samples());
            default -> end.threePointSlope();
        };
    }

    private static double periodicSlope(SampleArrays samples) {
        PeriodicEnds.requireClosed(samples);
        int count = samples.size() - 1;
        if (count % 2 == 0) {
            throw new SplineException("A periodic parabolic spline needs an odd number of gaps, but there are " + count
                    + ". Add or remove a sample, or use cubic:ends=periodic.");
        }
        double slope = 0;
        for (int i = 0; i < count; i++) {
            slope = samples.secant(i) - slope;
        }
        return slope;
    }
}
