package dev.batten.interpolate.internal.cubic;

import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.internal.Tridiagonal;
import dev.batten.interpolate.internal.ends.EndRule;

/**
 * The C² cubic whose end conditions need equal gaps and reach far into the data. It is the natural spline plus a
 * multiple of the response to bending each end. All three use the true gaps, so the result is C² however x was rounded.
 */
final class EvenCubic {
    private EvenCubic() {}

    static Spline fit(SampleArrays samples, EndRule left, EndRule right) {
        requireServed(samples, left.kind().needsEqualGaps() ? left : right);
        EndEquation atLeft = EndEquation.of(left, samples, true);
        EndEquation atRight = EndEquation.of(right, samples, false);

        int last = samples.size() - 1;
        Tridiagonal system = new Tridiagonal(last + 1);
        double[] moments = new double[last + 1];
        system.setRow(0, 0, 1, 0);
        system.setRow(last, 0, 1, 0);
        for (int i = 1; i < last; i++) {
            system.setRow(i, samples.gap(i - 1), 2 * (samples.gap(i - 1) + samples.gap(i)), samples.gap(i));
            moments[i] = 6 * (samples.secant(i) - samples.secant(i - 1));
        }
        system.solve(moments);
        double[] fromLeft = response(system, last + 1, 0);
        double[] fromRight = response(system, last + 1, last);

        double leftMiss = atLeft.weigh(moments, true) + atLeft.constant;
        double rightMiss = atRight.weigh(moments, false) + atRight.constant;
        double leftOwn = atLeft.weigh(fromLeft, true);
        double leftOther = atLeft.weigh(fromRight, true);
        double rightOwn = atRight.weigh(fromRight, false);
        double rightOther = atRight.weigh(fromLeft, false);
        double determinant = leftOwn * rightOwn - leftOther * rightOther;
        double leftMoment = (rightMiss * leftOther - leftMiss * rightOwn) / determinant;
        double rightMoment = (leftMiss * rightOther - rightMiss * leftOwn) / determinant;
        for (int i = 0; i <= last; i++) {
            moments[i] += leftMoment * fromLeft[i] + rightMoment * fromRight[i];
        }
        return CubicSpline.fromMoments(samples.x, samples.y, moments);
    }

    private static double[] response(Tridiagonal system, int size, int bentEnd) {
        double[] moments = new double[size];
        moments[bentEnd] = 1;
        system.solve(moments);
        return moments;
    }

    private static void requireServed(SampleArrays samples, EndRule rule) {
        int fewest = switch (rule.kind()) {
            case E_ALPHA -> 4;
            case DELTA3 -> 5;
            case DELTA4 -> 6;
            default -> 7;
        };
        if (samples.size() < fewest) {
            throw new SplineException("The end condition " + rule + " needs at least " + fewest + " samples, but got "
                    + samples.size() + ". Add samples, or choose ends=not-a-knot.");
        }
        EqualGaps.require(samples, "the end condition " + rule, "Choose ends=not-a-knot, which takes any spacing.");
    }
}
