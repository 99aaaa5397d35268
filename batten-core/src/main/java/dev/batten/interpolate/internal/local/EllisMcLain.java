package dev.batten.interpolate.internal.local;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.FixedMethod;
import dev.batten.function.internal.polynomial.Hermite;
import dev.batten.interpolate.internal.ends.EndView;

/**
 * The slopes of Ellis and McLain (1977): those of the cubic through a sample and its neighbours that best fits the next
 * sample on each side. That is a weighted mean of the slopes of the two cubics through four of the five.
 */
public final class EllisMcLain extends FixedMethod {
    public EllisMcLain() {
        super("ellis-mclain");
    }

    @Override
    protected Spline through(SampleArrays samples) {
        int last = samples.size() - 1;
        double[] slopes = new double[last + 1];
        EndView left = new EndView(samples, true);
        EndView right = new EndView(samples, false);
        slopes[0] = outerSlope(left);
        slopes[last] = right.unmirrored(outerSlope(right));
        for (int i = 1; i < last; i++) {
            slopes[i] = left.middleSlope(i - 1) - correction(left, i, last);
        }
        return Hermite.cubic(samples.x, samples.y, slopes);
    }

    private static double outerSlope(EndView end) {
        if (end.samples().size() < 4) {
            return end.threePointSlope();
        }
        double span = end.gap(0) + end.gap(1);
        return end.threePointSlope() + end.gap(0) * change(end, 0) * (span / (span + end.gap(2)));
    }

    /** Returns the two gaps beside sample i times the mean third divided difference, which alone could underflow. */
    private static double correction(EndView data, int i, int last) {
        double before = data.gap(i - 1);
        double after = data.gap(i);
        double leftSpan = i < 2 ? 0 : data.gap(i - 2) + before + after;
        double rightSpan = i + 2 > last ? 0 : before + after + data.gap(i + 1);
        double fromLeft = leftSpan == 0 ? 0 : change(data, i - 2) * before * (after / leftSpan);
        double fromRight = rightSpan == 0 ? 0 : change(data, i - 1) * before * (after / rightSpan);
        if (leftSpan == 0 || rightSpan == 0) {
            return fromLeft + fromRight;
        }
        double ratio = (after + data.gap(i + 1)) / (before + data.gap(i - 2)) * (rightSpan / leftSpan);
        return fromLeft / (1 + ratio * ratio) + fromRight / (1 + 1 / (ratio * ratio));
    }

    private static double change(EndView data, int k) {
        return data.secondDifference(k + 1) - data.secondDifference(k);
    }
}
