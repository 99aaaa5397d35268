package dev.batten.shape.internal.auto;

import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.polynomial.Confinement;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.kernel.Range;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.End;
import dev.batten.interpolate.internal.local.GivenSlopes;
import dev.batten.interpolate.internal.local.Linear;
import dev.batten.shape.ManniMethod;
import dev.batten.shape.MettkeMethod;
import dev.batten.shape.RationalCubicC2Method;
import dev.batten.shape.RationalCubicMethod;
import dev.batten.shape.RationalQuadraticC2Method;
import dev.batten.shape.internal.cubic.TwoSweep;
import dev.batten.shape.internal.slopes.DataShape;
import dev.batten.shape.internal.slopes.GivenEnds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the data's global shapes: it fits candidates, best first, and takes the first whose shape is that of the data. Only
 * one candidate's spline is held at a time, so each step is a method of its own.
 */
final class ShapeKeeper {
    private static final double FAR_BEYOND_ROUNDING = 0x1p-40;

    private final SampleArrays samples;
    private final DataShape data;

    // What is left of the not-a-knot cubic when it fails.
    private @Nullable CubicYardstick yardstick;
    private CubicMethod mendedCubic = new CubicMethod();
    private boolean inflectsAtAnEnd;

    // The fourth-order method that keeps the shape, and how far from the cubic a smoother one may stray.
    private Method accurate = new Linear();
    private double allowance = Double.POSITIVE_INFINITY;

    ShapeKeeper(SampleArrays samples, DataShape data) {
        this.samples = samples;
        this.data = data;
    }

    RememberedFit fromValues() {
        RememberedFit choice = cubic();
        if (choice == null && data.isConvex() && data.isConcave()) {
            return fitted(new Linear());
        }
        if (choice == null && !mendedCubic.equals(new CubicMethod())) {
            choice = ifShapely(mendedCubic);
        }
        choice = choice == null ? accurateIfSmooth() : choice;
        choice = choice == null ? smoothIfAccurate() : choice;
        return choice == null ? fitted(accurate) : choice;
    }

    private @Nullable RememberedFit cubic() {
        Spline cubic = attempt(new CubicMethod());
        RememberedFit choice = ifShapely(new CubicMethod(), cubic);
        if (choice == null && cubic != null) {
            yardstick = new CubicYardstick(samples, cubic);
            mendedCubic = mendedCubic.withLeft(mend(cubic, true)).withRight(mend(cubic, false));
            int last = samples.size() - 1;
            inflectsAtAnEnd = inflects(cubic, 0, 1) || inflects(cubic, last, last - 1);
        }
        return choice;
    }

    /** An end slope or curvature of the wrong sign is within the spline's error of 0, so 0 keeps the fourth order. */
    private End mend(Spline cubic, boolean atLeft) {
        int i = atLeft ? 0 : samples.size() - 1;
        double slope = cubic.derivative(samples.x[i], 1);
        double curvature = cubic.derivative(samples.x[i], 2);
        boolean dips = data.isNonNegative() && samples.y[i] == 0 && (atLeft ? slope < 0 : slope > 0);
        if (dips || (data.isIncreasing() && slope < 0) || (data.isDecreasing() && slope > 0)) {
            return End.slope(0);
        }
        boolean wrongBend = (data.isConvex() && curvature < 0) || (data.isConcave() && curvature > 0);
        return wrongBend ? End.natural() : End.notAKnot();
    }

    private boolean inflects(Spline cubic, int end, int next) {
        return Math.abs(cubic.derivative(samples.x[end], 2)) < Math.abs(cubic.derivative(samples.x[next], 2)) / 8;
    }

    /** Finds the accurate method, and returns it if it is C² as well. */
    private @Nullable RememberedFit accurateIfSmooth() {
        List<Method> candidates = new ArrayList<>();
        if (data.bendsOneWay()) {
            if (inflectsAtAnEnd) {
                // A rational piece cannot lose its curvature, and is only third-order where the data do.
                candidates.add(new MettkeMethod().withOrder(4));
            }
            candidates.add(convexSpline());
        } else if (data.isMonotone()) {
            candidates.add(new TwoSweep(true));
        }
        if (data.isNonNegative()) {
            candidates.add(new NonNegative());
        }
        for (Method candidate : candidates) {
            RememberedFit fitted = ifShapely(candidate);
            if (fitted != null && FormSpline.formOf(fitted.spline).continuity >= 2) {
                return fitted;
            } else if (fitted != null) {
                accurate = candidate;
                // Both terms are O(h⁴) on smooth data, so a curve within them is fourth-order too.
                allowance = yardstick == null
                        ? allowance
                        : 4 * yardstick.ownError + 2 * yardstick.distanceTo(fitted.spline);
                break;
            }
        }
        return null;
    }

    private @Nullable RememberedFit smoothIfAccurate() {
        RememberedFit fitted = ifShapely(smooth());
        return fitted == null || yardstick == null || yardstick.distanceTo(fitted.spline) <= allowance ? fitted : null;
    }

    private Method smooth() {
        if (data.bendsOneWay()) {
            return accurate instanceof MettkeMethod ? convexSpline() : new ManniMethod();
        } else if (!data.isMonotone() || data.hasFlat()) {
            return new ManniMethod().withKeep(ManniMethod.Keep.MONOTONE);
        }
        GivenEnds ends = GivenEnds.fourPoint(samples, data);
        RationalQuadraticC2Method method = new RationalQuadraticC2Method();
        method = ends.left() == null ? method : method.withLeft(ends.left());
        return ends.right() == null ? method : method.withRight(ends.right());
    }

    private Method convexSpline() {
        GivenEnds ends = GivenEnds.fourPoint(samples, data);
        RationalCubicC2Method method = new RationalCubicC2Method();
        method = ends.left() == null ? method : method.withLeft(ends.left());
        return ends.right() == null ? method : method.withRight(ends.right());
    }

    /** Every candidate meets the derivatives. They may rule a shape out, so the first that loses fewest is taken. */
    RememberedFit withDerivatives() {
        List<Method> candidates = new ArrayList<>();
        if (!samples.hasCurvatures()) {
            candidates.addAll(List.of(new GivenSlopes(), new RationalCubicMethod()));
        }
        candidates.add(new ManniMethod());
        if (samples.hasCurvatures() && !samples.hasSlopes()) {
            candidates.add(new ManniMethod().withKeep(ManniMethod.Keep.CONVEX));
        }
        if (data.isNonNegative()) {
            candidates.add(new NonNegative());
        }
        Method best = candidates.get(0);
        int fewest = Integer.MAX_VALUE;
        for (Method candidate : candidates) {
            Spline spline = attempt(candidate);
            RememberedFit choice = ifShapely(candidate, spline);
            if (choice != null) {
                return choice;
            }
            int lost = spline == null ? Integer.MAX_VALUE : data.lostBy(spline);
            // The plain cubic would lose a shape on every interval where it can, not only beside the derivative to
            // blame.
            if (lost < fewest && !(candidate instanceof GivenSlopes)) {
                best = candidate;
                fewest = lost;
            }
        }
        return fitted(best);
    }

    private @Nullable Spline attempt(Method method) {
        try {
            return method.fit(samples);
        } catch (SplineException unsuited) {
            // Its coefficients left the range of doubles, or it cannot meet a given derivative; a later candidate may.
            return null;
        }
    }

    private RememberedFit fitted(Method method) {
        return RememberedFit.of(method, samples);
    }

    @Nullable
    RememberedFit ifShapely(Method method) {
        return ifShapely(method, attempt(method));
    }

    private @Nullable RememberedFit ifShapely(Method method, @Nullable Spline spline) {
        if (spline == null || plainlyFails(spline) || data.lostBy(spline) > 0) {
            return null;
        }
        Spline exact = data.isMonotone()
                ? Confinement.ifPiecesAreMonotone(spline)
                : (data.isNonNegative() ? Confinement.ofNonNegative(spline) : spline);
        return exact == null ? null : new RememberedFit(method, samples, exact);
    }

    /** Looks at the middle of each piece, which usually spares a failing candidate the search for all its turns. */
    private boolean plainlyFails(Spline spline) {
        Form form = FormSpline.formOf(spline);
        double[] y = samples.y;
        for (int i = 0; (data.isMonotone() || data.isNonNegative()) && i + 1 < y.length; i++) {
            double value = form.value(i, samples.x[i] + samples.gap(i) / 2);
            double excess = data.isMonotone() ? Math.abs(value - Range.confine(value, y[i], y[i + 1])) : -value;
            if (excess > 0 && excess > FAR_BEYOND_ROUNDING * form.magnitude(i)) {
                return true;
            }
        }
        return false;
    }
}
