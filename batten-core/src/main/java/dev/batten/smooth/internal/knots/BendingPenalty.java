package dev.batten.smooth.internal.knots;

import dev.batten.internal.BandedQr;
import dev.batten.internal.Basis;
import java.util.Arrays;

/**
 * The roughness that restrains a fit which swings: its squared second derivative, summed over its length. The jumps of the
 * highest derivative cannot do that, since they cost nothing on one wild polynomial.
 */
public final class BendingPenalty {
    private BendingPenalty() {}

    /**
     * Returns rows as {@link JumpPenalty#of} does, in units of the mean knot gap. The sum is Simpson's rule on parts of each
     * span, which is exact up to cubics.
     */
    public static double[][] of(double[] knots, int degree) {
        int count = knots.length - degree - 1;
        double gap = (knots[count] - knots[degree]) / (count - degree);
        double[] units =
                Arrays.stream(knots).map(knot -> (knot - knots[0]) / gap).toArray();
        int steps = 2 * Math.max(1, degree - 2);
        BandedQr qr = new BandedQr(count, degree + 1, 0);
        double[] bends = new double[degree + 1];
        double[] none = {};
        for (int span = degree; span < count; span++) {
            double step = (units[span + 1] - units[span]) / steps;
            for (int k = 0; k <= steps; k++) {
                Basis.derivatives(units, degree, span, units[span] + k * step, 2, bends, 0);
                double weight = k == 0 || k == steps ? 1 : 2 + 2 * (k % 2);
                qr.add(span - degree, bends, 0, degree + 1, Math.sqrt(weight * step / 3), none);
            }
        }
        // Lines do not bend, so the last two rows hold nothing but rounding.
        double[][] rows = new double[count - 2][];
        Arrays.setAll(rows, i -> Arrays.copyOf(qr.row(i), degree + 2));
        return rows;
    }
}
