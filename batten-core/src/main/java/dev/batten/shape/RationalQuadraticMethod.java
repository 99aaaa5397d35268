package dev.batten.shape;

import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.internal.Require;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.interpolate.End;
import dev.batten.shape.internal.rational.RationalQuadratic;
import dev.batten.shape.internal.slopes.GivenEnds;
import dev.batten.shape.internal.slopes.MeanSlopes;

/**
 * The monotone C¹ rational quadratic of Gregory and Delbourgo (Delbourgo, 1984, chapters 3, 5 and 6). Any slopes of the
 * right sign keep it monotone, so given slopes are met exactly; one that opposes the data is refused.
 */
public final class RationalQuadraticMethod extends Method {
    private static final String NAME = "rational-quadratic";
    private static final double POWER = 10;

    private final SlopeRule slopes;
    private final int order;
    private final double power;
    private final GivenEnds ends;

    /** Creates the method with geometric slopes of order 2, as {@code Methods.rationalQuadratic()} does. */
    public RationalQuadraticMethod() {
        this(SlopeRule.GEOMETRIC, 2, POWER, GivenEnds.ESTIMATED);
    }

    private RationalQuadraticMethod(SlopeRule slopes, int order, double power, GivenEnds ends) {
        if (order != 2 && !MeanSlopes.isMean(slopes)) {
            throw new SpecException("slopes=" + SpecWriter.word(slopes)
                    + " has no choice of order. Leave order out, or use arithmetic, geometric or harmonic slopes.");
        } else if (!(power >= 1 && Double.isFinite(power))) {
            throw new SpecException("power cannot be " + power + ". Give a finite number of at least 1.");
        } else if (power != POWER && slopes != SlopeRule.BLENDED) {
            throw new SpecException(
                    "power applies only to slopes=blended. Choose those slopes first, or leave it out.");
        }
        this.slopes = slopes;
        this.order = order;
        this.power = power;
        this.ends = ends;
    }

    /**
     * {@return this method with another estimate of the slopes}
     *
     * @param rule the estimate
     */
    public RationalQuadraticMethod withSlopeRule(SlopeRule rule) {
        return new RationalQuadraticMethod(Require.present(rule, "rule"), order, power, ends);
    }

    /**
     * {@return this method with another order for arithmetic, geometric or harmonic slopes}
     *
     * @param order 2, from three samples, or 4, from five, which makes the curve fourth-order
     */
    public RationalQuadraticMethod withOrder(int order) {
        return new RationalQuadraticMethod(slopes, MeanSlopes.requireOrder(order), power, ends);
    }

    /**
     * {@return this method, whose slopes are {@linkplain SlopeRule#BLENDED blended}, with another blend}
     *
     * @param power the power of the two secants that weights the recurrences: at least 1, and 10 by default
     */
    public RationalQuadraticMethod withPower(double power) {
        return new RationalQuadraticMethod(slopes, order, power, ends);
    }

    /**
     * {@return this method with one condition at both ends}
     *
     * @param ends a {@linkplain End#slope slope} that does not oppose the data
     */
    public RationalQuadraticMethod withEnds(End ends) {
        return withLeft(ends).withRight(ends);
    }

    /**
     * {@return this method with a condition at the first sample}
     *
     * @param end a {@linkplain End#slope slope} that does not oppose the data
     */
    public RationalQuadraticMethod withLeft(End end) {
        return new RationalQuadraticMethod(slopes, order, power, ends.with(true, end, NAME, false));
    }

    /**
     * {@return this method with a condition at the last sample}
     *
     * @param end a {@linkplain End#slope slope} that does not oppose the data
     */
    public RationalQuadraticMethod withRight(End end) {
        return new RationalQuadraticMethod(slopes, order, power, ends.with(false, end, NAME, false));
    }

    @Override
    public Spline fit(Samples samples) {
        SampleArrays data = SampleArrays.withoutCurvatures(samples, NAME);
        if (data.slopes != null) {
            MeanSlopes.requireNoEstimate(!spec().equals(NAME), spec());
            return RationalQuadratic.ofGivenSlopes(data, data.slopes);
        }
        return MeanSlopes.isMean(slopes)
                ? RationalQuadratic.ofMeans(data, ends, slopes, order)
                : RationalQuadratic.ofRecurrence(data, ends, slopes, power);
    }

    @Override
    public String spec() {
        return ends.spec(new SpecWriter(NAME)
                .option("slopes", slopes, SlopeRule.GEOMETRIC)
                .option("order", order, 2)
                .option("power", power, POWER));
    }
}
