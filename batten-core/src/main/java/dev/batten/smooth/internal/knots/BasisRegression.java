package dev.batten.smooth.internal.knots;

import dev.batten.data.SplineException;
import dev.batten.function.internal.bspline.BasisSpline;
import dev.batten.function.internal.bspline.BasisSum;
import dev.batten.internal.BandedQr;
import dev.batten.internal.Basis;
import dev.batten.internal.Sum;
import dev.batten.smooth.internal.units.FitSummary;
import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The weighted least-squares problem for the B-splines of one knot sequence, factored, in scaled units. */
final class BasisRegression {
    final BandedQr qr;
    final int unknowns;

    /** The least residual sum. It comes from the rotations, so it is sound even where the coefficients are not. */
    final double leastRss;

    private final ScaledSamples data;
    private final double[] knots;
    private final int degree;

    /** Serves many samples on few knots. Otherwise the equations are taken one by one, and their B-splines kept. */
    private final @Nullable SpanRows blocks;

    private final double[] basis;
    private final int[] firstColumn;

    /** Taken off every y, so that a constant is fitted exactly and a large offset costs no digits. */
    private final double level;

    BasisRegression(ScaledSamples data, double[] knots, int degree) {
        this.data = data;
        this.knots = knots;
        this.degree = degree;
        int band = degree + 1;
        unknowns = knots.length - band;
        qr = new BandedQr(unknowns, band, 1);
        level = data.y[data.heaviest()];
        blocks = SpanRows.suit(data, knots) ? new SpanRows(data, knots, degree, level) : null;
        int stored = blocks == null ? data.size : 0;
        basis = new double[Math.multiplyExact(band, stored)];
        firstColumn = new int[stored];
        leastRss = blocks == null ? rotateEachRow() : blocks.reduceInto(qr);
    }

    private double rotateEachRow() {
        int band = degree + 1;
        double[] x = data.samples.x;
        double[] side = new double[1];
        Sum unfitted = new Sum();
        for (int i = 0, span = degree; i < data.size; i++) {
            span = Basis.nextSpan(knots, degree, x[i], span);
            firstColumn[i] = span - degree;
            Basis.values(knots, degree, span, x[i], basis, band * i);
            double root = Math.sqrt(data.w[i]);
            side[0] = root * (data.y[i] - level);
            qr.add(firstColumn[i], basis, band * i, band, root, side);
            unfitted.add(side[0] * side[0]);
        }
        return unfitted.value();
    }

    static void requireEnoughSamples(ScaledSamples data, int degree, String method) {
        if (data.size <= degree) {
            throw new SplineException(method + " of degree " + degree + " needs at least " + (degree + 1)
                    + " samples with distinct x, but got " + data.size + ". Add samples, or lower the degree.");
        }
    }

    /** Returns the residuals of a solution of {@link #qr}, damped or not. */
    double[] residuals(double[][] solution) {
        if (blocks != null) {
            return blocks.residuals(solution);
        }
        double[] residuals = new double[data.size];
        for (int i = 0; i < data.size; i++) {
            double value = 0;
            for (int k = 0; k <= degree; k++) {
                value += basis[(degree + 1) * i + k] * solution[firstColumn[i] + k][0];
            }
            residuals[i] = data.y[i] - level - value;
        }
        return residuals;
    }

    FitSummary fitted(double[][] solution, double df) {
        double[] coefficients = new double[unknowns];
        Arrays.setAll(coefficients, j -> data.userValue(level + solution[j][0], 0));
        return new FitSummary(data, BasisSpline.of(new BasisSum(degree, knots, coefficients)), residuals(solution), df);
    }

    double meanDiagonal() {
        double sum = 0;
        for (int j = 0; j < unknowns; j++) {
            sum += qr.diagonal(j);
        }
        return sum / unknowns;
    }

    /**
     * The penalty takes away as many degrees of freedom as the log determinant of the factor falls with log p. A central
     * difference gives that to about eight digits, where the entries of an inverse may have none.
     */
    double df(double[][] penalty, double p) {
        double ratio = 1 + 0x1p-13;
        BandedQr looser = qr.damped(penalty, 1 / p / ratio);
        BandedQr stiffer = qr.damped(penalty, 1 / p * ratio);
        Sum fall = new Sum();
        for (int j = 0; j < unknowns; j++) {
            fall.add(StrictMath.log(stiffer.diagonal(j) / looser.diagonal(j)));
        }
        return unknowns - fall.value() / (2 * StrictMath.log(ratio));
    }

    /** Tells whether residuals do reach the least sum, as those of a solution swamped by rounding do not. */
    boolean isSound(double[] residuals) {
        return data.rss(residuals) <= leastRss * (1 + 1e-6) + 0x1p-60 * data.totalWeight;
    }
}
