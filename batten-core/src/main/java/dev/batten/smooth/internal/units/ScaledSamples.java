package dev.batten.smooth.internal.units;

import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.internal.Sum;

/**
 * Samples in units that bring the mean gap, the largest y and the middle of the weights near 1. The factors are powers
 * of two, so a fit has the same bits in any such unit, and squares stay in range.
 */
public final class ScaledSamples {
    private static final int WIDEST_WEIGHT_EXPONENTS = 800;

    public final SampleArrays samples;
    public final int size;
    public final double span;
    public final double[] gaps;
    public final double[] y;
    public final double[] w;
    public final double totalWeight;
    public final double lightest;
    public final int xExponent;
    public final int yExponent;
    /** Even, so that the roots of weights scale exactly too. */
    final int wExponent;

    public ScaledSamples(SampleArrays samples) {
        this.samples = samples;
        size = samples.size();
        xExponent = Math.getExponent((samples.x[size - 1] - samples.x[0]) / (size - 1));
        span = Math.scalb(samples.x[size - 1] - samples.x[0], -xExponent);
        y = samples.y();
        w = samples.weights();
        double largest = 0;
        double least = w[0];
        double heaviest = w[0];
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, Math.abs(y[i]));
            least = Math.min(least, w[i]);
            heaviest = Math.max(heaviest, w[i]);
        }
        if (Math.getExponent(heaviest) - Math.getExponent(least) > WIDEST_WEIGHT_EXPONENTS) {
            throw new SplineException(
                    "The weights run from " + least + " to " + heaviest
                            + ", too far apart for doubles. Bring them within a factor of 1e240, or remove the lightest samples.");
        }
        yExponent = largest == 0 ? 0 : Math.getExponent(largest);
        wExponent = ((Math.getExponent(least) + Math.getExponent(heaviest)) >> 2) * 2;
        gaps = new double[size - 1];
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = samples.gap(i);
        }
        scale(gaps, -xExponent);
        scale(y, -yExponent);
        scale(w, -wExponent);
        lightest = Math.scalb(least, -wExponent);
        Sum total = new Sum();
        for (double weight : w) {
            total.add(weight);
        }
        totalWeight = total.value();
    }

    /** Converts the ρ of a spline of the given degree, whose unit is w·x^degree. */
    public double scaledRho(double rho, int degree) {
        return Math.scalb(rho, -wExponent - degree * xExponent);
    }

    public double userRho(double rho, int degree) {
        return Math.scalb(rho, wExponent + degree * xExponent);
    }

    /** Returns new weights in scaled units. */
    public double[] scaledWeights(double[] weights) {
        return scale(weights.clone(), -wExponent);
    }

    /** Returns new values in scaled units. */
    public double[] scaledValues(double[] values) {
        return scale(values.clone(), -yExponent);
    }

    /** Converts the deviation of a reading of weight 1. */
    public double userNoise(double sigma) {
        return Math.scalb(sigma, wExponent / 2 + yExponent);
    }

    public double scaledRss(double rss) {
        return Math.scalb(rss, -wExponent - 2 * yExponent);
    }

    public double userRss(double rss) {
        return Math.scalb(rss, wExponent + 2 * yExponent);
    }

    /** Converts a value, or a derivative of the given order. */
    public double userValue(double value, int order) {
        int exponent = yExponent - order * xExponent;
        // One product in the usual case, which scalb takes many times as long over.
        return Math.abs(exponent) < Double.MAX_EXPONENT
                ? value * Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52)
                : Math.scalb(value, exponent);
    }

    /** Returns new values in the unit of the samples' y. */
    public double[] userValues(double[] values) {
        return scale(values.clone(), yExponent);
    }

    /** Returns, in scaled units, how far a spline in the units of the samples misses each. */
    public double[] residualsOf(Spline spline) {
        double[] residuals = scale(spline.values(samples.x), -yExponent);
        for (int i = 0; i < size; i++) {
            residuals[i] = y[i] - residuals[i];
        }
        return residuals;
    }

    /** Returns the index of the first sample with the largest weight. */
    public int heaviest() {
        int heaviest = 0;
        for (int i = 1; i < size; i++) {
            heaviest = w[i] > w[heaviest] ? i : heaviest;
        }
        return heaviest;
    }

    public double rss(double[] residuals) {
        Sum rss = new Sum();
        for (int i = 0; i < size; i++) {
            rss.add(w[i] * residuals[i] * residuals[i]);
        }
        return rss.value();
    }

    /** Returns the refusal for a fit whose arithmetic left the range of doubles. */
    public SplineException tooUneven() {
        int at = 0;
        for (int i = 1; i < gaps.length; i++) {
            at = gaps[i] < gaps[at] ? i : at;
        }
        return new SplineException("The gaps or the weights span too many decades to smooth in doubles; the nearest"
                + " samples are at x = " + samples.x[at] + " and " + samples.x[at + 1]
                + ". Merge samples that nearly tie, or bring the weights closer together.");
    }

    private static double[] scale(double[] values, int exponent) {
        double factor = Math.scalb(1.0, exponent);
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
        return values;
    }
}
