package dev.batten.smooth;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.batten.data.Samples;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * Every variant of the smoothing spline as universal kriging, by one dense system in 150 digits. It shares nothing with
 * the filters: the kernel is a power of the distance, or on a period a Bernoulli polynomial.
 */
final class DenseSmoother {
    private static final MathContext DIGITS = new MathContext(150);
    private static final BigDecimal STEP = new BigDecimal("1e-22");

    private final BigDecimal[] x;
    private final BigDecimal[] y;
    private final int degree;
    private final double period;
    private final BigDecimal rho;
    private final int free;
    private final BigDecimal[][] inverse;
    private final BigDecimal[] coefficients;
    private double logDeterminant;

    /** Takes a period of 0 for an open curve. The x may repeat and come in any order. */
    DenseSmoother(double[] xs, double[] ys, double[] w, int degree, double period, double phi, double rho) {
        x = Arrays.stream(xs).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
        this.degree = degree;
        this.period = period;
        this.rho = new BigDecimal(rho);
        free = period > 0 ? 1 : (degree + 1) / 2;
        int n = x.length;
        y = new BigDecimal[n + free];
        Arrays.setAll(y, i -> i < n ? new BigDecimal(ys[i]) : ZERO);
        BigDecimal[] roots = Arrays.stream(w)
                .mapToObj(weight -> new BigDecimal(weight).sqrt(DIGITS))
                .toArray(BigDecimal[]::new);
        BigDecimal[][] system = new BigDecimal[n + free][];
        for (int i = 0; i < n; i++) {
            system[i] = column(x[i]);
            for (int j = 0; j < n; j++) {
                BigDecimal correlation = new BigDecimal(phi).pow(Math.abs(i - j), DIGITS);
                system[i][j] = system[i][j].add(correlation.divide(roots[i].multiply(roots[j]), DIGITS), DIGITS);
            }
        }
        for (int k = n; k < n + free; k++) {
            int power = k - n;
            system[k] = new BigDecimal[n + free];
            Arrays.setAll(system[k], j -> j < n ? x[j].pow(power) : ZERO);
        }
        inverse = inverted(system);
        coefficients = solved(y);
    }

    DenseSmoother(Samples samples, int degree, double period, double phi, double rho) {
        this(samples.x(), samples.y(), samples.weights(), degree, period, phi, rho);
    }

    /** Returns a derivative from the right. */
    double derivative(double at, int order) {
        BigDecimal[] values = new BigDecimal[order + 1];
        Arrays.setAll(values, k -> dot(column(new BigDecimal(at).add(STEP.multiply(new BigDecimal(k)))), coefficients));
        for (int left = order; left > 0; left--) {
            for (int k = 0; k < left; k++) {
                values[k] = values[k + 1].subtract(values[k]).divide(STEP, DIGITS);
            }
        }
        return values[0].doubleValue();
    }

    /** Returns the variance of the value, for noise of variance 1 / w. */
    double variance(double at) {
        BigDecimal[] column = column(new BigDecimal(at));
        return kernel(ZERO).subtract(dot(column, solved(column))).doubleValue();
    }

    double leverage(int i) {
        return dot(column(x[i]), inverse[i]).doubleValue();
    }

    /** Returns the most likely variance of a reading of weight 1. */
    double noiseVariance() {
        return dot(y, coefficients).doubleValue() / (x.length - free);
    }

    /** Returns minus twice the restricted log-likelihood, but for a constant. */
    double deviance() {
        return logDeterminant + (x.length - free) * Math.log(noiseVariance());
    }

    private BigDecimal[] column(BigDecimal at) {
        BigDecimal[] column = new BigDecimal[x.length + free];
        Arrays.setAll(column, j -> j < x.length ? kernel(at.subtract(x[j]).abs()) : at.pow(j - x.length));
        return column;
    }

    private BigDecimal kernel(BigDecimal distance) {
        if (period == 0) {
            return distance.pow(degree, DIGITS).divide(rho.multiply(new BigDecimal(degree == 3 ? 12 : -240)), DIGITS);
        }
        BigDecimal length = new BigDecimal(period);
        BigDecimal t = distance.remainder(length).divide(length, DIGITS);
        // The Bernoulli polynomials of degree 4 and 6 in t (1 − t), less constants, which the free level absorbs.
        BigDecimal u = t.multiply(ONE.subtract(t), DIGITS);
        BigDecimal shape = degree == 3 ? u.multiply(u) : u.multiply(u).multiply(u.add(new BigDecimal("0.5")));
        return shape.multiply(length.pow(degree))
                .divide(rho.multiply(new BigDecimal(degree == 3 ? -24 : -720)), DIGITS);
    }

    private BigDecimal[] solved(BigDecimal[] right) {
        return Arrays.stream(inverse).map(row -> dot(row, right)).toArray(BigDecimal[]::new);
    }

    private static BigDecimal dot(BigDecimal[] a, BigDecimal[] b) {
        BigDecimal sum = ZERO;
        for (int k = 0; k < a.length; k++) {
            sum = sum.add(a[k].multiply(b[k]));
        }
        return sum.round(DIGITS);
    }

    /** Inverts in place by Gauss and Jordan. The digits make up for the lack of pivoting. */
    private BigDecimal[][] inverted(BigDecimal[][] a) {
        for (int p = 0; p < a.length; p++) {
            BigDecimal reciprocal = ONE.divide(a[p][p], DIGITS);
            logDeterminant += Math.log(Math.abs(a[p][p].doubleValue()));
            BigDecimal[] row = a[p];
            row[p] = ONE;
            Arrays.setAll(row, j -> row[j].multiply(reciprocal, DIGITS));
            for (int i = 0; i < a.length; i++) {
                if (i != p) {
                    BigDecimal[] other = a[i];
                    BigDecimal factor = other[p];
                    other[p] = ZERO;
                    Arrays.setAll(other, j -> other[j].subtract(factor.multiply(row[j]), DIGITS));
                }
            }
        }
        return a;
    }
}
