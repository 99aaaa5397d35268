package dev.batten.smooth.internal.monotone;

import java.util.Arrays;

/**
 * Keeps numbers positive in a primal-dual interior-point search. Each has a multiplier, the force with which it presses
 * on zero, and the search drives the product of the two to the barrier's strength μ.
 *
 * <p>The barrier on a number v is μ (v / v₀ − log v), which is least at the start v₀. The logarithm alone would push
 * lightly weighted parts of the curve far out, and they would come back without their last digits.
 */
final class LogBarrier {
    /** No number or multiplier loses more than this share of itself in a step. */
    private static final double MOST_LOSS = 0.9;

    private static final double ROUNDING = 0x1p-46;

    private final double[] numbers;
    private final double[] multipliers;
    private final double inverseStart;

    /** Watches the numbers, which start equal and which the caller moves. */
    LogBarrier(double[] numbers, double mu) {
        this.numbers = numbers;
        inverseStart = 1 / numbers[0];
        multipliers = new double[numbers.length];
        Arrays.fill(multipliers, mu * inverseStart);
    }

    /** The model of the barrier is {@code weight (change − target)²}. */
    double weight(int i) {
        return multipliers[i] / numbers[i];
    }

    double target(int i, double mu) {
        return mu * (1 - numbers[i] * inverseStart) / multipliers[i];
    }

    /**
     * Returns the share of a step, at most all of it, that keeps clear of zero. A change that is mere rounding holds
     * nothing else back: it is cut short in place.
     */
    double reach(double[] changes) {
        double loss = MOST_LOSS;
        for (int i = 0; i < numbers.length; i++) {
            if (changes[i] * inverseStart > -ROUNDING) {
                changes[i] = Math.max(changes[i], -MOST_LOSS * numbers[i]);
            } else {
                loss = Math.max(loss, -changes[i] / numbers[i]);
            }
        }
        return MOST_LOSS / loss;
    }

    /** Moves the multipliers with a share of a step. Call it before the numbers move. */
    void follow(double share, double[] changes, double mu) {
        for (int i = 0; i < numbers.length; i++) {
            double wanted = (mu - multipliers[i] * changes[i]) / numbers[i];
            double moved = multipliers[i] + share * (wanted - multipliers[i]);
            multipliers[i] = Math.max(moved, (1 - MOST_LOSS) * multipliers[i]);
        }
    }

    double meanProduct() {
        double sum = 0;
        for (int i = 0; i < numbers.length; i++) {
            sum += numbers[i] * multipliers[i];
        }
        return sum / numbers.length;
    }
}
