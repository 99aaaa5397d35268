package dev.batten.smooth;

import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.internal.Require;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.smooth.internal.monotone.MonotoneSmoother;
import dev.batten.smooth.internal.penalised.InformationFilter;
import dev.batten.smooth.internal.penalised.PenalisedSummary;
import dev.batten.smooth.internal.penalised.RhoSearch;
import dev.batten.smooth.internal.penalised.SmoothingSpline;
import dev.batten.smooth.internal.units.ScaledSamples;
import org.jspecify.annotations.Nullable;

/**
 * The cubic smoothing spline: the curve that minimises Σ w (y − f)² + ρ ∫ f″².
 *
 * <p>{@link #withCriterion}, {@link #withDf} and {@link #withRho} are three ways to choose ρ; the last one called holds.
 */
public final class PenalisedMethod extends SmoothingMethod {
    private final Criterion criterion;
    private final @Nullable Double df;
    private final @Nullable Double rho;
    private final @Nullable Direction shape;

    /** Creates the method that chooses ρ by generalised cross-validation, as {@code Methods.smooth()} does. */
    public PenalisedMethod() {
        this(Criterion.GCV, null, null, null);
    }

    private PenalisedMethod(Criterion criterion, @Nullable Double df, @Nullable Double rho, @Nullable Direction shape) {
        this.criterion = criterion;
        this.df = df;
        this.rho = rho;
        this.shape = shape;
    }

    /**
     * {@return this method with the ρ, from 0 to infinity, that makes a score least}
     *
     * @param criterion the score
     */
    public PenalisedMethod withCriterion(Criterion criterion) {
        return new PenalisedMethod(Require.present(criterion, "criterion"), null, null, shape);
    }

    /**
     * {@return this method with the ρ that gives the curve so many degrees of freedom}
     *
     * @param df from 2, the straight line, to the number of samples, the interpolant
     */
    public PenalisedMethod withDf(double df) {
        if (!(df >= 2 && Double.isFinite(df))) {
            throw new SpecException("df cannot be " + SpecWriter.word(df) + ". Give a number from 2 (the straight line)"
                    + " to the number of distinct x (the interpolant).");
        }
        return new PenalisedMethod(Criterion.GCV, df, null, shape);
    }

    /**
     * {@return this method with a given smoothing parameter}
     *
     * @param rho in units of w·x³; 0 gives the natural interpolating spline, and infinity the straight line
     */
    public PenalisedMethod withRho(double rho) {
        if (!(rho >= 0)) {
            throw new SpecException("rho cannot be " + SpecWriter.word(rho)
                    + ". Give 0 to interpolate, or a positive number: the larger, the smoother.");
        }
        // A spec has no word for infinity, and any fit's own rho should be good here.
        return Double.isInfinite(rho) ? withDf(2) : new PenalisedMethod(Criterion.GCV, null, rho + 0.0, shape);
    }

    /**
     * {@return this method under the constraint that the whole curve is monotone} ρ is chosen as without the
     * constraint, and a fit that is monotone already is unchanged.
     *
     * @param shape the direction
     */
    public PenalisedMethod withShape(Direction shape) {
        return new PenalisedMethod(criterion, df, rho, Require.present(shape, "shape"));
    }

    @Override
    public PenalisedFit smooth(Samples samples) {
        ScaledSamples data = new ScaledSamples(SampleArrays.valuesOnly(samples, "smooth"));
        InformationFilter filter = new InformationFilter(data);
        double scaledRho;
        if (rho != null) {
            scaledRho = data.scaledRho(rho);
        } else if (df != null) {
            scaledRho = new RhoSearch(filter).forDf(df);
        } else {
            scaledRho = new RhoSearch(filter).minimising(criterion == Criterion.CV);
        }
        PenalisedSummary fit = SmoothingSpline.fit(filter, scaledRho, rho != null ? rho : data.userRho(scaledRho));
        return new PenalisedFit(
                shape == null ? fit : MonotoneSmoother.constrain(data, fit, scaledRho, shape == Direction.INCREASING));
    }

    @Override
    public String spec() {
        return new SpecWriter("smooth")
                .option("by", criterion, Criterion.GCV)
                .option("df", df, null)
                .option("rho", rho, null)
                .option("shape", shape, null)
                .toString();
    }
}
