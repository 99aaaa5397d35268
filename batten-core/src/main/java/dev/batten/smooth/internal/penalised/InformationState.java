package dev.batten.smooth.internal.penalised;

/**
 * The least cost of the samples and the bending on one side of a point, as a function of the value f and the slope g
 * there: {@code (f - d g - m)² / v + c g² - 2 t g}. The slope is measured away from the samples.
 *
 * <p>No step divides by a gap, and v, d and c are sums of positive terms, so nearly tied x cost no accuracy.
 */
final class InformationState {
    /** The numbers that {@link #store} writes. */
    static final int SIZE = 5;

    /** The variance of the value, given the slope. */
    double v;

    /** The lever: the coefficient of the value's regression on the slope. */
    double d;

    /** The mean of the value where the slope is 0. */
    double m;

    /** The slope's precision, or information: 1 over its variance. */
    double c;

    /** The slope's entry in the information vector: c times its mean. */
    double t;

    /** Becomes the cost of one sample. */
    void start(double y, double w) {
        v = 1 / w;
        d = 0;
        m = y;
        c = 0;
        t = 0;
    }

    /** Becomes the cost of two samples h apart, which fix the line that the likelihood leaves free. */
    void startWithTwo(
            double y, double w, double h, double freedom, double nextY, double nextW, LogProduct determinant) {
        start(y, w);
        move(h, freedom);
        join(nextY, nextW);
        determinant.times(w * h);
        determinant.times(nextW * h);
    }

    /**
     * Returns the squared innovation of a sample at the point over its variance, and multiplies the determinant by that
     * variance over the sample's own.
     */
    double surprise(double y, double w, LogProduct determinant) {
        double lever = d / c;
        double innovation = y - m - lever * t;
        double inflation = 1 + w * (v + lever * d);
        determinant.times(inflation);
        return w * innovation * innovation / inflation;
    }

    /** As {@link #surprise}, for the other side's slope at the point and then its value. */
    double disagreement(InformationState other, LogProduct determinant) {
        double inSlope = t / c + other.t / other.c;
        double slopeVariance = 1 / c + 1 / other.c;
        double lever = (d + other.d) / (c + other.c);
        double inValue = other.m - m - lever * (t - other.t);
        double valueVariance = v + other.v + lever * (d + other.d);
        determinant.times(slopeVariance);
        determinant.times(valueVariance);
        return inSlope * inSlope / slopeVariance + inValue * inValue / valueVariance;
    }

    /** Takes in a sample at the point. */
    void join(double y, double w) {
        double kept = 1 / (1 + w * v);
        double miss = y - m;
        double pull = w * d * kept;
        c += pull * d;
        t += pull * miss;
        d *= kept;
        m = y - miss * kept;
        v *= kept;
    }

    /** Moves the point away from the samples by h, where the curve may bend at the cost ∫ f″² / freedom. */
    void move(double h, double freedom) {
        double q = h * freedom;
        double kept = 1 / (1 + c * q);
        double half = 0.5 * h;
        double lever = d + half;
        double give = q * lever * kept;
        v = (v + q * h * h * (1.0 / 12)) + give * lever;
        d = half + lever * kept;
        m += give * t;
        c *= kept;
        t *= kept;
    }

    /** Becomes the cost of both sides of a point, with the slope measured to the right. */
    void meet(double[] lefts, double[] rights, int at) {
        double inverse = 1 / (lefts[at] + rights[at]);
        double leftShare = rights[at] * inverse;
        double rightShare = lefts[at] * inverse;
        double lever = lefts[at + 1] + rights[at + 1];
        double rise = rights[at + 2] - lefts[at + 2];
        double pull = inverse * lever;
        v = lefts[at] * leftShare;
        d = lefts[at + 1] * leftShare - rights[at + 1] * rightShare;
        // A side that has almost no say may hold a wild m, which must not cancel against itself.
        m = leftShare > 0x1p-10 ? lefts[at + 2] + rise * rightShare : rights[at + 2] - rise * leftShare;
        c = lefts[at + 3] + rights[at + 3] + pull * lever;
        t = lefts[at + 4] - rights[at + 4] + pull * rise;
    }

    /** Reverses the direction in which the slope is measured. */
    void mirror() {
        d = -d;
        t = -t;
    }

    void store(double[] states, int at) {
        states[at] = v;
        states[at + 1] = d;
        states[at + 2] = m;
        states[at + 3] = c;
        states[at + 4] = t;
    }

    void load(double[] states, int at) {
        v = states[at];
        d = states[at + 1];
        m = states[at + 2];
        c = states[at + 3];
        t = states[at + 4];
    }
}
