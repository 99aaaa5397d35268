package dev.batten.shape;

import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.internal.Require;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.shape.internal.rational.RationalCubic;
import dev.batten.shape.internal.slopes.MeanSlopes;
import org.jspecify.annotations.Nullable;

/**
 * The C¹ rational cubic of Delbourgo (1984, chapter 8). It is convex or concave where the data are, and keeps monotone data
 * monotone. Given slopes are met exactly, whatever shape they lead to.
 */
public final class RationalCubicMethod extends Method {
    private static final String NAME = "rational-cubic";

    /** How much tension a convex piece gets, from M and m, the larger and the smaller departure of its slopes. */
    public enum Rule {
        /** r = 1 + M/m + m/M, which is fourth-order with accurate slopes. */
        SYMMETRIC,
        /** r = 2 + M/m, which is tauter, and third-order. */
        SIMPLE
    }

    private final @Nullable SlopeRule slopes;
    private final int order;
    private final Rule rule;

    /**
     * Creates the method as {@code Methods.rationalCubic()} does: the symmetric rule, and slopes of order 2 that are
     * geometric on monotone data and otherwise arithmetic.
     */
    public RationalCubicMethod() {
        this(null, 2, Rule.SYMMETRIC);
    }

    private RationalCubicMethod(@Nullable SlopeRule slopes, int order, Rule rule) {
        this.slopes = slopes;
        this.order = order;
        this.rule = rule;
    }

    /**
     * {@return this method with another estimate of the slopes} Geometric and harmonic slopes put every turn on a sample.
     *
     * @param mean arithmetic, geometric or harmonic
     */
    public RationalCubicMethod withSlopeRule(SlopeRule mean) {
        if (!MeanSlopes.isMean(Require.present(mean, "mean"))) {
            throw new SpecException(NAME + " cannot take slopes=" + SpecWriter.word(mean)
                    + ", which may break convexity. The choices are arithmetic, geometric, harmonic.");
        }
        return new RationalCubicMethod(mean, order, rule);
    }

    /**
     * {@return this method with slopes of another order}
     *
     * @param order 2, from three samples, or 4, from five wherever that keeps the shape
     */
    public RationalCubicMethod withOrder(int order) {
        return new RationalCubicMethod(slopes, MeanSlopes.requireOrder(order), rule);
    }

    /**
     * {@return this method with another rule for the tension}
     *
     * @param rule the rule
     */
    public RationalCubicMethod withRule(Rule rule) {
        return new RationalCubicMethod(slopes, order, Require.present(rule, "rule"));
    }

    @Override
    public Spline fit(Samples samples) {
        SampleArrays data = SampleArrays.withoutCurvatures(samples, NAME);
        RationalCubic cubic = new RationalCubic(data, rule == Rule.SYMMETRIC);
        if (data.slopes == null) {
            return cubic.ofMeans(slopes, order);
        }
        MeanSlopes.requireNoEstimate(slopes != null || order != 2, spec());
        return cubic.ofSlopes(data.slopes);
    }

    @Override
    public String spec() {
        return new SpecWriter(NAME)
                .option("slopes", slopes, null)
                .option("order", order, 2)
                .option("rule", rule, Rule.SYMMETRIC)
                .toString();
    }
}
