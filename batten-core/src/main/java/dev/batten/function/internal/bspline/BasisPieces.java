package dev.batten.function.internal.bspline;

import dev.batten.function.internal.polynomial.BoundedForm;
import dev.batten.function.internal.polynomial.PolynomialForm;
import dev.batten.function.internal.polynomial.PolynomialForm.Rule;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.internal.Basis;
import dev.batten.internal.search.Breaks;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Turns a sum of B-splines into polynomial pieces, by its Taylor series at each break. */
final class BasisPieces {
    /** Powers of degree k on a whole span can magnify rounding 3^k times; on each of k/4 parts, less than 3^8 times. */
    private static final int HIGHEST_UNDIVIDED_DEGREE = 8;

    private final BasisSum sum;
    private final double scale;

    /** Row j holds the B-spline coefficients, on the current span, of the j-th derivative over j factorial. */
    private final double[][] differences;

    private final double[] basis;

    private BasisPieces(BasisSum sum, double scale) {
        this.sum = sum;
        this.scale = scale;
        this.differences = new double[sum.degree + 1][sum.degree + 1];
        this.basis = new double[sum.degree + 1];
    }

    /** Each of the ascending {@code pinnedX} becomes a break, at which the value is exactly its {@code pinnedY}. */
    static PolynomialForm of(BasisSum sum, double[] pinnedX, double[] pinnedY) {
        int degree = sum.degree;
        Breaks breaks = new Breaks(divided(merged(sum, pinnedX), degree));
        double scale = PolynomialPieces.scaleFor(breaks, degree);
        PolynomialPieces pieces = new PolynomialPieces(breaks, degree, scale);
        BasisPieces series = new BasisPieces(sum, scale);
        int span = degree;
        int pin = 0;
        for (int piece = 0; piece < breaks.pieces(); piece++) {
            double x = breaks.x[piece];
            span = Basis.nextSpan(sum.knots, degree, x, span);
            series.expand(span, x, pieces.coefficients, (degree + 1) * piece);
            if (pin < pinnedX.length && pinnedX[pin] == x) {
                pieces.coefficients[(degree + 1) * piece] = pinnedY[pin++];
            }
        }
        double lastValue = pin < pinnedX.length ? pinnedY[pin] : sum.value(breaks.last);
        return bounded(pieces.form(lastValue, sum.continuity(), Rule.PLAIN), sum.coefficients, pinnedY);
    }

    /** A pinned value may itself lie a rounding error outside the coefficients. */
    private static PolynomialForm bounded(PolynomialForm form, double[] coefficients, double[] pinnedY) {
        double least = coefficients[0];
        double most = least;
        for (double[] values : new double[][] {coefficients, pinnedY}) {
            for (double value : values) {
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
        }
        return BoundedForm.of(form, least, most);
    }

    private void expand(int span, double x, double[] out, int at) {
        int degree = sum.degree;
        double[] knots = sum.knots;
        System.arraycopy(sum.coefficients, span - degree, differences[0], 0, degree + 1);
        for (int order = 1; order <= degree; order++) {
            double[] lower = differences[order - 1];
            int count = degree + 1 - order;
            double factor = (double) count / order;
            for (int j = 0; j < count; j++) {
                double width = (knots[span + 1 + j] - knots[span + 1 + j - count]) * scale;
                differences[order][j] = (lower[j + 1] - lower[j]) / width * factor;
            }
        }
        basis[0] = 1;
        out[at + degree] = differences[degree][0];
        for (int k = 1; k <= degree; k++) {
            Basis.raise(knots, k, span, x, basis, 0);
            out[at + degree - k] = BasisSum.mean(basis, differences[degree - k], 0, k + 1);
        }
    }

    private static double[] merged(BasisSum sum, double[] pinnedX) {
        int end = sum.coefficients.length;
        double[] breaks = new double[end - sum.degree + 1 + pinnedX.length];
        int count = 0;
        int pin = 0;
        for (int knot = sum.degree; knot <= end; ) {
            double x = pin < pinnedX.length && pinnedX[pin] < sum.knots[knot] ? pinnedX[pin++] : sum.knots[knot++];
            if (count == 0 || x > breaks[count - 1]) {
                breaks[count++] = x;
            }
        }
        return count == pinnedX.length ? pinnedX : Arrays.copyOf(breaks, count);
    }

    private static double[] divided(double[] breaks, int degree) {
        if (degree <= HIGHEST_UNDIVIDED_DEGREE) {
            return breaks;
        }
        int parts = (degree + 3) / 4;
        DoubleStream.Builder finer = DoubleStream.builder().add(breaks[0]);
        for (int i = 1; i < breaks.length; i++) {
            double previous = breaks[i - 1];
            for (int part = 1; part < parts; part++) {
                double x = breaks[i - 1] + (breaks[i] - breaks[i - 1]) / parts * part;
                if (x > previous && x < breaks[i]) {
                    finer.add(x);
                    previous = x;
                }
            }
            finer.add(breaks[i]);
        }
        return finer.build().toArray();
    }
}
