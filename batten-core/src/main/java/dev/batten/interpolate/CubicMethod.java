package dev.batten.interpolate;

import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.SpecWriter;
import dev.batten.interpolate.internal.CubicSpline;
import dev.batten.interpolate.internal.EndRule;

/** The C² cubic spline, with a choice of {@linkplain End end conditions}. */
public final class CubicMethod extends Method {
    private static final EndRule DEFAULT = EndRule.of(End.notAKnot());

    private final EndRule left;
    private final EndRule right;

    /** Creates the method with not-a-knot ends, as {@code Methods.cubic()} does. */
    public CubicMethod() {
        this(DEFAULT, DEFAULT);
    }

    private CubicMethod(EndRule left, EndRule right) {
        if (!left.equals(right) && !(left.kind().isOneSided() && right.kind().isOneSided())) {
            EndRule shared = left.kind().isOneSided() ? right : left;
            throw new SpecException("The end condition " + shared + " applies to both ends at once. Write ends="
                    + shared + " (in Java, call withEnds) and set neither side alone.");
        }
        this.left = left;
        this.right = right;
    }

    /**
     * {@return this method with one condition at both ends}
     *
     * @param ends the condition
     */
    public CubicMethod withEnds(End ends) {
        return new CubicMethod(EndRule.of(ends), EndRule.of(ends));
    }

    /**
     * {@return this method with another condition at the first sample}
     *
     * @param end a condition that can hold at one end alone
     */
    public CubicMethod withLeft(End end) {
        return new CubicMethod(EndRule.of(end), right);
    }

    /**
     * {@return this method with another condition at the last sample}
     *
     * @param end a condition that can hold at one end alone
     */
    public CubicMethod withRight(End end) {
        return new CubicMethod(left, EndRule.of(end));
    }

    @Override
    public Spline fit(Samples samples) {
        return CubicSpline.fit(SampleArrays.valuesOnly(samples, "cubic"), left, right);
    }

    @Override
    public String spec() {
        SpecWriter spec = new SpecWriter("cubic");
        if (left.equals(right)) {
            return spec.option("ends", left, DEFAULT).toString();
        }
        return spec.option("left", left, DEFAULT)
                .option("right", right, DEFAULT)
                .toString();
    }
}
