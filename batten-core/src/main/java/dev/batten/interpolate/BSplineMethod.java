package dev.batten.interpolate;

import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.BSpline;
import dev.batten.function.Method;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.interpolate.internal.ends.EndRule;
import dev.batten.interpolate.internal.global.BasisInterpolant;
import dev.batten.interpolate.internal.global.PeriodicBasisInterpolant;

/** The interpolating spline of a chosen degree, with not-a-knot or periodic ends, as a {@link BSpline}. */
public final class BSplineMethod extends Method {
    private static final int DEFAULT_DEGREE = 3;

    /** Beyond this, rounding in the data swamps the curve near its ends even on equal gaps. */
    private static final int HIGHEST_DEGREE = 25;

    private final int degree;
    private final End ends;

    /** Creates the method of degree 3, as {@code Methods.bspline()} does. */
    public BSplineMethod() {
        this(DEFAULT_DEGREE, End.notAKnot());
    }

    private BSplineMethod(int degree, End ends) {
        this.degree = degree;
        this.ends = ends;
    }

    /**
     * {@return this method with another degree} It needs more samples than the degree, except that up to degree 3 fewer
     * give the line or parabola through them.
     *
     * @param degree from 1 to 25; above 7 it seldom pays
     */
    public BSplineMethod withDegree(int degree) {
        if (degree < 1 || degree > HIGHEST_DEGREE) {
            throw new SpecException("The degree of bspline cannot be " + degree + ". Choose one from 1 to "
                    + HIGHEST_DEGREE + "; for steps use previous, next or nearest.");
        }
        return new BSplineMethod(degree, ends);
    }

    /**
     * {@return this method with other ends} Periodic ends need the last y to equal the first, and serve any number of
     * samples. The spline then wraps round, and is as smooth at the seam as elsewhere.
     *
     * @param ends {@link End#notAKnot()}, the default, or {@link End#periodic()}
     */
    public BSplineMethod withEnds(End ends) {
        if (!EndRule.of(ends).equals(End.notAKnot()) && !ends.equals(End.periodic())) {
            throw new SpecException(
                    "The ends of bspline cannot be " + ends + ". Choose not-a-knot or periodic, or use cubic.");
        }
        return new BSplineMethod(degree, ends);
    }

    @Override
    public BSpline fit(Samples samples) {
        SampleArrays data = SampleArrays.valuesOnly(samples, "bspline");
        if (ends.equals(End.periodic())) {
            return PeriodicBasisInterpolant.fit(data, degree);
        }
        return BasisInterpolant.fit(data, degree <= DEFAULT_DEGREE ? Math.min(degree, data.size() - 1) : degree);
    }

    @Override
    public BSpline fit(double[] x, double[] y) {
        return fit(Samples.of(x, y));
    }

    @Override
    public String spec() {
        return new SpecWriter("bspline")
                .option("degree", degree, DEFAULT_DEGREE)
                .option("ends", ends, End.notAKnot())
                .toString();
    }
}
