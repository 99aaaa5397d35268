package dev.batten.smooth.internal.monotone;

import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.PolynomialForm.Rule;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.Arrays;

/** Turns a {@link RisingCurve} into cubic pieces, with a break at each sample and at each end of a level stretch. */
final class RisingPieces {
    private final ScaledSamples data;
    private final RisingCurve curve;
    private final int sign;

    /** A slope that would not show in the values over the whole domain. The search leaves such in place of zeros. */
    private final double trace;

    private final double[] breaks;
    private final double[] coefficients;
    private int count;

    /** Takes the curve that fits sign · y, whose values span the range. */
    RisingPieces(ScaledSamples data, RisingCurve curve, int sign, double range) {
        this.data = data;
        this.curve = curve;
        this.sign = sign;
        trace = 0x1p-45 * range / data.span;
        int most = data.size;
        for (int gap = 0; gap < data.gaps.length; gap++) {
            most += curve.rests(gap) ? 2 : 0;
        }
        breaks = new double[most];
        coefficients = new double[Math.multiplyExact(4, most)];
    }

    Spline spline() {
        double[] x = data.samples.x;
        double value = valueAt(0);
        for (int gap = 0; gap < data.gaps.length; gap++) {
            double next = Math.max(value, valueAt(gap + 1));
            if (Math.max(curve.secants[gap], Math.max(curve.slopes[gap], curve.slopes[gap + 1])) <= trace) {
                add(x[gap], value, 0, 0, 0);
                continue;
            } else if (curve.rests(gap)) {
                addRest(gap, value, next);
            } else {
                double h = data.gaps[gap];
                double twist = curve.twists[gap];
                add(x[gap], value, curve.slopes[gap], (curve.turns[gap] - 3 * twist) / (2 * h), twist / h / h);
            }
            value = next;
        }
        breaks[count] = x[data.size - 1];
        PolynomialPieces pieces = new PolynomialPieces(Arrays.copyOf(breaks, count + 1), 3);
        System.arraycopy(coefficients, 0, pieces.coefficients, 0, 4 * count);
        // The second derivative is continuous too, but only as far as breaks that are doubles allow.
        return FormSpline.of(pieces.form(user(value, 0), 1, Rule.CONFINED));
    }

    private double valueAt(int sample) {
        return sign * data.y[sample] - curve.residuals[sample];
    }

    /** Adds a cubic that comes to rest, the level stretch, and a cubic that sets off again. Both have the same f‴. */
    private void addRest(int gap, double first, double last) {
        double from = data.samples.x[gap];
        double to = data.samples.x[gap + 1];
        double pace = curve.sharpness(gap) / (2 * data.gaps[gap]);
        double g0 = curve.slopes[gap];
        double g1 = curve.slopes[gap + 1];
        double stopping = Math.sqrt(g0) / pace;
        double starting = Math.sqrt(g1) / pace;
        double third = pace * pace / 3;
        boolean stops = g0 > trace;
        boolean starts = g1 > trace;
        double level = !stops ? first : !starts ? last : Math.min(first + g0 * stopping / 3, last);
        double stop = from;
        if (stops) {
            add(from, first, g0, -3 * third * stopping, third);
            stop = Math.max(from + Math.scalb(stopping, data.xExponent), Math.nextUp(from));
        }
        double start = starts ? Math.max(to - Math.scalb(starting, data.xExponent), stop) : to;
        if (stop < Math.min(start, to)) {
            add(stop, level, 0, 0, 0);
        }
        if (start < to) {
            // The break is rounded, so it lies a little off the place where the cubic is at rest.
            double off = Math.scalb(start - to, -data.xExponent) + starting;
            double value = Math.min(level + Math.max(third * off * off * off, 0), last);
            add(start, start == from ? first : value, 3 * third * off * off, 3 * third * off, third);
        }
    }

    private void add(double x, double value, double slope, double second, double third) {
        breaks[count] = x;
        coefficients[4 * count] = user(value, 0);
        coefficients[4 * count + 1] = user(slope, 1);
        coefficients[4 * count + 2] = user(second, 2);
        coefficients[4 * count + 3] = user(third, 3);
        count++;
    }

    private double user(double coefficient, int power) {
        return data.userValue(sign * coefficient + 0.0, power);
    }
}
