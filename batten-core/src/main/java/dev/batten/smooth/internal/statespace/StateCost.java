package dev.batten.smooth.internal.statespace;

import dev.batten.smooth.internal.penalised.LogProduct;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The least cost of the samples and the bending on one side of a point, as a function of the state there: the curve's
 * value and its derivatives below the penalised one. On a period the state at the seam follows as further unknowns.
 *
 * <p>An <i>expression</i> is an array of a coefficient for each unknown and then a constant. The cost is a sum of
 * squared expressions, each times a precision, whose coefficients form a unit triangle. It is updated by rotations
 * without square roots (Gentleman, 1973), so no step divides by a gap and precisions are never subtracted.
 */
final class StateCost {
    /** The precision of an equation that must hold exactly. */
    static final double RIGID = 0x1p400;

    /** The pull of the seam fades exponentially along the curve, and subnormal numbers are slow. */
    private static final double FADED = 0x1p-300;

    private final int order;
    private final int unknowns;

    /** Entry k of row j is at {@code offsets[j] + k}, for k from j on. The diagonal's place holds the precision. */
    private final int[] offsets;

    /**
     * The rows; then, under correlated noise, the expression of the latest site's noise and its variance. That expression
     * is kept as a multiple of the first row and a remainder, so that a long step can shrink it without cancellation.
     */
    private final double[] cells;

    /** Where that expression starts, or the length of the cells if there is none. */
    private final int noise;

    private final double[] scratch;
    private final double[] otherScratch;

    /** The part of the cost that no state can remove. */
    double misfit;

    /** Gathers the determinant of the likelihood, if that is wanted. */
    @Nullable
    LogProduct determinant;

    StateCost(int order, boolean periodic, boolean correlated) {
        this.order = order;
        unknowns = periodic ? 2 * order : order;
        offsets = new int[unknowns];
        for (int j = 1; j < unknowns; j++) {
            offsets[j] = offsets[j - 1] + unknowns + 1 - j;
        }
        noise = offsets[unknowns - 1] + unknowns + 1;
        cells = new double[noise + (correlated ? unknowns + 2 : 0)];
        scratch = expression();
        otherScratch = expression();
    }

    /** Returns a new expression that is 0. */
    double[] expression() {
        return new double[unknowns + 1];
    }

    /** Returns how many numbers {@link #store} writes. */
    int length() {
        return cells.length;
    }

    void store(double[] costs, int index) {
        System.arraycopy(cells, 0, costs, index * cells.length, cells.length);
    }

    void load(double[] costs, int index) {
        System.arraycopy(costs, index * cells.length, cells, 0, cells.length);
    }

    void copy(StateCost other) {
        load(other.cells, 0);
    }

    /** Demands that the state be the seam's. */
    void tieToSeam() {
        for (int j = 0; j < order; j++) {
            Arrays.fill(scratch, 0);
            scratch[j] = 1;
            scratch[order + j] = -1;
            add(scratch, RIGID);
        }
    }

    /** Records the standardised noise of the latest site as {@code factor · (y − f)}, give or take a variance. */
    void setNoise(double factor, double y, double variance) {
        cells[noise] = -factor;
        for (int k = 1; k <= unknowns; k++) {
            cells[noise + k] = factor * (k < unknowns ? cells[k] : cells[k] + y);
        }
        cells[cells.length - 1] = variance;
    }

    /** Returns an entry of the expression for the latest site's noise. */
    double noise(int k) {
        return k == 0 ? cells[noise] : cells[noise] * cells[k] + cells[noise + k];
    }

    /** Returns the variance of the latest site's noise, given the state. */
    double noiseVariance() {
        return cells[cells.length - 1];
    }

    /** Adds the cost of a reading of the value. */
    void read(double y, double w) {
        Arrays.fill(scratch, 0);
        scratch[0] = 1;
        scratch[unknowns] = -y;
        add(scratch, w);
    }

    /** Adds the cost of the other side of the same point. */
    void add(StateCost other) {
        for (int j = 0; j < unknowns; j++) {
            Arrays.fill(scratch, 0, j, 0);
            System.arraycopy(other.cells, offsets[j] + j, scratch, j, unknowns + 1 - j);
            double precision = scratch[j];
            scratch[j] = 1;
            add(scratch, precision);
        }
    }

    /** Adds the square of an expression, which is overwritten, times a weight. */
    void add(double[] expression, double weight) {
        double left = weight;
        for (int j = 0; j < unknowns && left > 0; j++) {
            int row = offsets[j];
            double lead = expression[j];
            double precision = cells[row + j] + left * lead * lead;
            if (Math.abs(lead) < FADED || precision == 0) {
                continue;
            }
            double kept = cells[row + j] / precision;
            double gain = left * lead / precision;
            cells[row + j] = precision;
            left *= kept;
            for (int k = j + 1; k <= unknowns; k++) {
                double entry = expression[k];
                expression[k] = entry - lead * cells[row + k];
                cells[row + k] = kept * cells[row + k] + gain * entry;
            }
        }
        misfit += left * expression[unknowns] * expression[unknowns];
    }

    /** Moves the point by h, of either sign, where the curve may bend at the cost of its penalty over the freedom. */
    void move(double h, double freedom) {
        for (int j = 0; j < order - 1; j++) {
            shift(offsets[j], j, 1, h);
        }
        if (noise < cells.length) {
            shift(noise, 0, 0, h);
        }
        // The penalised derivative over the step, in Legendre polynomials, gives independent pushes on the state.
        double variance = Math.abs(h) * freedom;
        if (order == 2) {
            push(1, h / 2, 1, 0, variance);
            push(0, h, 0, 0, variance / 12);
        } else {
            push(2, h * h / 6, h / 2, 1, variance);
            push(1, h * h / 2, h, 0, variance / 12);
            push(0, h * h, 0, 0, variance / 720);
        }
    }

    /** Rewrites an expression in the state h further on, given the place and the value of its leading entry. */
    private void shift(int row, int first, double lead, double h) {
        if (first == 0 && order == 3) {
            cells[row + 2] -= h * (cells[row + 1] - h / 2 * lead);
        }
        cells[row + first + 1] -= h * lead;
    }

    /** Lets the state jump by a multiple, of the given variance, of a vector whose last entry is at {@code top}. */
    private void push(int top, double inValue, double inSlope, double inBend, double variance) {
        double[] estimate = scratch;
        Arrays.fill(estimate, 0);
        double open = variance;
        for (int j = top; j >= 0; j--) {
            int row = offsets[j];
            double effect = j == 2 ? inBend : j == 1 ? inSlope : inValue + cells[row + 1] * inSlope;
            effect += j < 2 && top == 2 ? cells[row + 2] * inBend : 0;
            double inflation = 1 + cells[row + j] * effect * effect * open;
            double kept = 1 / inflation;
            cells[row + j] *= kept;
            double gain = effect * open * cells[row + j];
            if (j == 0 && noise < cells.length) {
                double onRest = cells[noise + 1] * inSlope + (top == 2 ? cells[noise + 2] * inBend : 0);
                double onNoise = cells[noise] * effect + onRest;
                cells[cells.length - 1] += onNoise * onNoise * open * kept;
                cells[noise] = cells[noise] * kept - onRest * gain;
                for (int k = 1; k <= unknowns; k++) {
                    cells[noise + k] -= onRest * estimate[k];
                }
            }
            for (int k = j + 1; k <= unknowns; k++) {
                double entry = cells[row + k] - effect * estimate[k];
                cells[row + k] = Math.abs(entry) < FADED && k < unknowns ? 0 : entry;
                estimate[k] += gain * entry;
            }
            estimate[j] = gain;
            open *= kept;
            if (determinant != null) {
                determinant.times(inflation);
            }
        }
    }

    /** Multiplies a determinant by that of the cost's matrix. */
    void multiply(LogProduct product) {
        for (int j = 0; j < unknowns; j++) {
            product.times(cells[offsets[j] + j]);
        }
    }

    /** Writes the unknowns of least cost, and then 1. */
    void solve(double[] state) {
        state[unknowns] = 1;
        for (int j = unknowns - 1; j >= 0; j--) {
            state[j] = -tail(j, state);
        }
    }

    /** Writes half the cost's gradient in the state's first entries. */
    void gradient(double[] state, double[] gradient) {
        Arrays.fill(gradient, 0);
        for (int j = 0; j < order; j++) {
            double pull = cells[offsets[j] + j] * (state[j] + tail(j, state));
            gradient[j] += pull;
            for (int k = j + 1; k < order; k++) {
                gradient[k] += pull * cells[offsets[j] + k];
            }
        }
    }

    private double tail(int j, double[] state) {
        double sum = 0;
        for (int k = j + 1; k <= unknowns; k++) {
            sum += cells[offsets[j] + k] * state[k];
        }
        return sum;
    }

    /** Returns the covariance of two expressions. */
    double covariance(double[] first, double[] second) {
        System.arraycopy(first, 0, scratch, 0, unknowns);
        System.arraycopy(second, 0, otherScratch, 0, unknowns);
        double sum = 0;
        for (int j = 0; j < unknowns; j++) {
            int row = offsets[j];
            double product = scratch[j] * otherScratch[j];
            sum += product == 0 ? 0 : product / cells[row + j];
            for (int k = j + 1; k < unknowns; k++) {
                scratch[k] -= scratch[j] * cells[row + k];
                otherScratch[k] -= otherScratch[j] * cells[row + k];
            }
        }
        return sum;
    }
}
