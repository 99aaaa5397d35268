package dev.batten.curve;

import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Extrapolation;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.function.internal.store.PartialForm;
import dev.batten.internal.Sizes;
import dev.batten.interpolate.BSplineMethod;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.End;
import dev.batten.interpolate.ParabolicMethod;
import dev.batten.interpolate.TensionMethod;
import dev.batten.interpolate.internal.global.PolynomialInterpolant;
import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.PenalisedMethod;
import dev.batten.smooth.SmoothingMethod;
import java.util.Arrays;
import java.util.Optional;

/**
 * Fits one coordinate of a closed curve, as smooth where it closes as anywhere else. A method without periodic ends is
 * given the samples going on round the loop in both directions, until its ends are too far away to be felt.
 */
final class Seam {
    /** Up to degree 7, the effect of an end falls below rounding over this many equal gaps. */
    private static final int FIRST_OVERLAP = 80;

    private static final int MOST_OVERLAP = 640;

    private static final double ROUNDING = 0x1p-42;

    private final SampleArrays loop;
    private final int gaps;
    private final double period;

    private Seam(SampleArrays loop) {
        this.loop = loop;
        this.gaps = loop.size() - 1;
        this.period = loop.x[gaps];
    }

    /** Takes samples that start at parameter 0 and end on their first value. */
    static Spline close(Method method, SampleArrays loop) {
        return new Seam(loop).fit(method).withExtrapolation(Extrapolation.PERIODIC);
    }

    private Spline fit(Method method) {
        if (method instanceof CubicMethod cubic) {
            return cubic.withEnds(End.periodic()).fit(loop);
        } else if (method instanceof BSplineMethod bspline && bspline.equals(bspline.withEnds(End.periodic()))) {
            return bspline.fit(loop);
        } else if (method instanceof ParabolicMethod parabolic) {
            return (gaps % 2 == 1 ? parabolic.withEnds(End.periodic()) : parabolic).fit(loop);
        } else if (method instanceof PenalisedMethod penalised) {
            return smooth(penalised);
        } else if (method instanceof SmoothingMethod) {
            throw new SpecException(method + " cannot make its two ends meet. For a closed curve use smooth, or an"
                    + " interpolation method.");
        }
        if (method instanceof PolynomialInterpolant) {
            return method.fit(loop);
        }
        // The default tension comes from the mean gap, which the overlap would change.
        Method fixed = method.equals(new TensionMethod()) ? new TensionMethod().withSigma(gaps / period) : method;
        Optional<Spline> smooth;
        try {
            smooth = overlapped(fixed);
        } catch (SplineException refused) {
            // The plain fit either serves, or refuses in terms of the real samples.
            smooth = Optional.empty();
        }
        return smooth.orElseGet(() -> oneLap(method));
    }

    /** Fits the lap alone, which serves if the method has corners anyway, or happens to leave none at the seam. */
    private Spline oneLap(Method method) {
        Spline lap = method.fit(loop);
        if (FormSpline.formOf(lap).continuity > 0
                && Math.abs(lap.derivative(period, 1) - lap.derivative(0, 1)) > slopeRounding(period)) {
            throw new SplineException(method + " would leave a corner where this curve closes. Use cubic or pchip,"
                    + " or leave the curve open.");
        }
        return lap;
    }

    /** The closing sample is the first again, and must not count twice. */
    private Spline smooth(PenalisedMethod method) {
        PenalisedMethod periodic;
        try {
            periodic = method.withPeriod(period);
        } catch (SpecException clash) {
            throw new SpecException(
                    method + " cannot make its two ends meet. For a closed curve leave out shape and noise.");
        }
        SampleArrays lap = SampleArrays.adopt(Arrays.copyOf(loop.x, gaps), Arrays.copyOf(loop.y, gaps));
        PenalisedFit fit = periodic.smooth(lap);
        // Three points cannot show any noise, and a level coordinate would collapse their loop.
        return gaps <= 3 && fit.criterion().isPresent() ? periodic.withRho(0).fit(lap) : fit.spline();
    }

    private Optional<Spline> overlapped(Method method) {
        for (int overlap = FIRST_OVERLAP; overlap <= MOST_OVERLAP; overlap *= 2) {
            Spline whole = method.fit(unrolled(overlap));
            Form form = FormSpline.formOf(whole);
            if (form.isStepwise()) {
                break;
            }
            int from = form.breaks.find(0);
            int to = form.breaks.find(period);
            if (form.breaks.x[from] == 0 && form.breaks.x[to] == period && repeats(whole)) {
                return Optional.of(FormSpline.of(PartialForm.of(form, from, to)));
            }
        }
        return Optional.empty();
    }

    private SampleArrays unrolled(int overlap) {
        double[] x = new double[gaps + 1 + 2 * overlap];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            int sample = Math.floorMod(i - overlap, gaps);
            x[i] = loop.x[sample] + period * Math.floorDiv(i - overlap, gaps);
            y[i] = loop.y[sample];
        }
        return SampleArrays.adopt(x, y);
    }

    /** Tells whether the spline is at the end of the lap as it was at the start, to the rounding of its data. */
    private boolean repeats(Spline whole) {
        double slack = slopeRounding(whole.domain().to());
        return Math.abs(whole.value(period) - whole.value(0)) <= slack * period
                && Math.abs(whole.derivative(period, 1) - whole.derivative(0, 1)) <= slack
                && Math.abs(whole.derivativeFromLeft(period, 1) - whole.derivativeFromLeft(0, 1)) <= slack;
    }

    private double slopeRounding(double furthestParameter) {
        double steepest = 0;
        double narrowest = period;
        for (int i = 0; i < gaps; i++) {
            steepest = Math.max(steepest, Math.abs(loop.secant(i)));
            narrowest = Math.min(narrowest, loop.gap(i));
        }
        return steepest * (ROUNDING + 16 * Math.ulp(furthestParameter) / narrowest)
                + 16 * Math.ulp(Sizes.largest(loop.y)) * gaps / period;
    }
}
