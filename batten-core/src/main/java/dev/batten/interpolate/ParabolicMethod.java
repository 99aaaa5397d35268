package dev.batten.interpolate;

import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.interpolate.internal.cubic.ParabolicSpline;
import dev.batten.interpolate.internal.ends.EndRule;
import dev.batten.interpolate.internal.ends.EndRule.Kind;

/** The C¹ spline of parabolas that meet at the samples. One condition settles it, so each option replaces the last. */
public final class ParabolicMethod extends Method {
    private static final EndRule DEFAULT = EndRule.of(End.notAKnot());

    private final EndRule end;
    private final boolean atLeft;

    /** Creates the method whose first two pieces are one parabola, as {@code Methods.parabolic()} does. */
    public ParabolicMethod() {
        this(DEFAULT, true);
    }

    private ParabolicMethod(EndRule end, boolean atLeft) {
        this.end = end;
        this.atLeft = atLeft;
    }

    /**
     * {@return this method settled at the first sample}
     *
     * @param end not-a-knot, natural, a slope or a curvature
     */
    public ParabolicMethod withLeft(End end) {
        return new ParabolicMethod(oneSided(end), true);
    }

    /**
     * {@return this method settled at the last sample}
     *
     * @param end not-a-knot, natural, a slope or a curvature
     */
    public ParabolicMethod withRight(End end) {
        return new ParabolicMethod(oneSided(end), false);
    }

    /**
     * {@return this method settled by joining its ends smoothly} That needs an odd number of gaps, and the end y equal.
     *
     * @param ends {@link End#periodic()}, since parabolas can meet no other condition at both ends
     */
    public ParabolicMethod withEnds(End ends) {
        EndRule rule = EndRule.of(ends);
        if (rule.kind() != Kind.PERIODIC) {
            throw new SpecException("parabolic cannot take " + rule
                    + " at both ends, since one condition settles it. Set left or right alone, or choose periodic.");
        }
        return new ParabolicMethod(rule, true);
    }

    @Override
    public Spline fit(Samples samples) {
        return ParabolicSpline.fit(SampleArrays.valuesOnly(samples, "parabolic"), end, atLeft);
    }

    @Override
    public String spec() {
        String key = end.kind() == Kind.PERIODIC ? "ends" : (atLeft ? "left" : "right");
        return new SpecWriter("parabolic")
                .option(key, end, atLeft ? DEFAULT : null)
                .toString();
    }

    private static EndRule oneSided(End end) {
        EndRule rule = EndRule.of(end);
        return switch (rule.kind()) {
            case NOT_A_KNOT, NATURAL, SLOPE, CURVATURE -> rule;
            default ->
                throw new SpecException("parabolic cannot take " + rule
                        + " at one end. Choose not-a-knot, natural, slope(v) or curvature(v).");
        };
    }
}
