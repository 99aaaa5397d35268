package dev.batten.interpolate.internal.cubic;

import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.interpolate.internal.ends.EndRule;

/** An end condition of a cubic as {@code sum of weights[i] * M[i] + constant = 0}, counting inwards from its end. */
final class EndEquation {
    /** On equal gaps, a change in an end's second derivative is multiplied by this at each sample further in. */
    static final double DECAY = Math.sqrt(3) - 2;

    /** An equation this close to saying nothing would cost half the digits. */
    private static final double SINGULAR = 0x1p-26;

    final double constant;
    private final double[] weights;

    EndEquation(double constant, double... weights) {
        this.constant = constant;
        this.weights = weights;
    }

    static EndEquation of(EndRule rule, SampleArrays samples, boolean atLeft) {
        return switch (rule.kind()) {
            case DELTA3 -> new EndEquation(0, 1, -3, 3, -1);
            case DELTA4 -> new EndEquation(0, 1, -4, 6, -4, 1);
            case E_ALPHA -> eAlpha(rule, samples.size() - 1);
            case QUASIMINIMAL -> Quasiminimal.equation(samples, atLeft, false);
            case QUASIMINIMAL_LIMIT -> Quasiminimal.equation(samples, atLeft, true);
            default -> {
                EndRelation relation = EndRelation.of(rule, samples, atLeft);
                yield new EndEquation(relation.constant(), -1, relation.next(), relation.second());
            }
        };
    }

    /** Returns the weighted sum alone. */
    double weigh(double[] moments, boolean atLeft) {
        double sum = 0;
        for (int i = weights.length - 1; i >= 0; i--) {
            sum += weights[i] * moments[atLeft ? i : moments.length - 1 - i];
        }
        return sum;
    }

    /** Behforooz and Papamichael's {@code (2 - alpha) Δ³M + (9 - 3 alpha) Δ²M = 0}. */
    private static EndEquation eAlpha(EndRule rule, int gaps) {
        double size = Math.max(Math.abs(rule.value()), 1);
        double third = (2 - rule.value()) / size;
        double second = (3 - rule.value()) / size * 3;
        double[] weights = {second - third, 3 * third - 2 * second, second - 3 * third, third};
        double own = 0;
        double other = 0;
        for (int i = 0; i < weights.length; i++) {
            own += weights[i] * StrictMath.pow(DECAY, i);
            other += weights[i] * StrictMath.pow(DECAY, gaps - i);
        }
        if (Math.abs(Math.abs(own) - Math.abs(other)) < SINGULAR) {
            throw new SplineException("The end condition " + rule + " is singular for " + (gaps + 1)
                    + " samples: it does not settle one spline. Choose another alpha, such as 2.");
        }
        return new EndEquation(0, weights);
    }
}
