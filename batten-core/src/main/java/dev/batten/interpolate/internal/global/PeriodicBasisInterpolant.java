package dev.batten.interpolate.internal.global;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.BSpline;
import dev.batten.function.Extrapolation;
import dev.batten.function.internal.bspline.BasisSpline;
import dev.batten.function.internal.bspline.BasisSum;
import dev.batten.internal.BandedQr;
import dev.batten.internal.Basis;
import dev.batten.interpolate.internal.ends.PeriodicEnds;
import java.util.Arrays;

/**
 * Interpolation by B-splines whose knots and coefficients repeat with the period. The equations wrap round; numbering the
 * unknowns from both ends in turn folds that ring into a band, which rotations solve without pivoting.
 */
public final class PeriodicBasisInterpolant {
    private final SampleArrays samples;
    private final int degree;

    /** The number of distinct samples, spans and coefficients in one period. */
    private final int count;

    private final double[] knots;

    private PeriodicBasisInterpolant(SampleArrays samples, int degree) {
        this.samples = samples;
        this.degree = degree;
        count = samples.size() - 1;
        knots = new double[count + 2 * degree + 1];
        Arrays.setAll(knots, j -> knot(j - degree));
    }

    public static BSpline fit(SampleArrays samples, int degree) {
        PeriodicEnds.requireClosed(samples);
        PeriodicBasisInterpolant ring = new PeriodicBasisInterpolant(samples, degree);
        BasisSum sum = new BasisSum(degree, ring.knots, ring.coefficients());
        return BasisSpline.through(sum, samples.x, samples.y).withExtrapolation(Extrapolation.PERIODIC);
    }

    /** An even degree has its knots midway before the samples, but for that at the seam, where the domain must end. */
    private double knot(int index) {
        double[] x = samples.x;
        int i = Math.floorMod(index, count);
        double within = degree % 2 == 1 || i == 0 ? x[i] : x[i - 1] + (x[i] - x[i - 1]) / 2;
        int laps = Math.floorDiv(index, count);
        double period = x[count] - x[0];
        if (laps == 0) {
            return within;
        }
        return laps > 0
                ? x[count] + ((within - x[0]) + (laps - 1) * period)
                : x[0] - ((x[count] - within) - (laps + 1) * period);
    }

    /** Solves for the departure of each coefficient from its own y, so that a large offset costs no digits. */
    private double[] coefficients() {
        int band = Math.min(count, 2 * degree + 1);
        BandedQr qr = new BandedQr(count, band, 1);
        double[] basis = new double[degree + 1];
        double[] row = new double[band];
        for (int i : inOrderOfFirstColumn()) {
            int first = firstColumn(i);
            double[] side = {0};
            Arrays.fill(row, 0);
            Basis.values(knots, degree, i + degree, samples.x[i], basis, 0);
            for (int j = 0; j <= degree; j++) {
                row[column(i + j) - first] += basis[j];
                side[0] += basis[j] * (samples.y[i] - ownY(i + j));
            }
            qr.add(first, row, 0, band, 1, side);
        }
        double[][] departures = qr.solve();
        double[] coefficients = new double[count + degree];
        Arrays.setAll(coefficients, j -> ownY(j) + departures[column(j)][0]);
        return coefficients;
    }

    private int[] inOrderOfFirstColumn() {
        long[] keys = new long[count];
        Arrays.setAll(keys, i -> (long) firstColumn(i) << Integer.SIZE | i);
        return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
    }

    private int firstColumn(int sample) {
        int first = count;
        for (int j = 0; j <= degree; j++) {
            first = Math.min(first, column(sample + j));
        }
        return first;
    }

    private int column(int coefficient) {
        int j = coefficient % count;
        return 2 * j < count ? 2 * j : 2 * (count - j) - 1;
    }

    private double ownY(int coefficient) {
        return samples.y[Math.floorMod(coefficient - degree / 2, count)];
    }
}
