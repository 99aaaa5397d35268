package dev.batten.function.internal.rational;

import static dev.batten.function.internal.rational.RationalForm.STRIDE;

import dev.batten.function.Spline;
import dev.batten.function.internal.form.TabledForm;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.search.Breaks;

/**
 * Rational pieces under construction; each starts as its chord. A piece is described by p, its secant less its first
 * slope, and q, its last slope less its secant: both are positive on a convex piece.
 */
public final class RationalPieces {
    /** A piece more lopsided than this cannot be told from its chord. */
    private static final double MOST_LOPSIDED = 0x1p500;

    private final double[] x;
    private final double[] y;
    private final double[] table;
    private boolean hasCorner;

    /** Keeps x without a copy. */
    public RationalPieces(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        table = TabledForm.newTable(x, y, STRIDE);
        for (int i = 0; i + 1 < x.length; i++) {
            table[STRIDE * i + RationalForm.W] = 1;
        }
    }

    /** Sets the rational cubic whose parameter r is 3 + tension. A tension of 0 gives the cubic polynomial. */
    public void cubic(int i, double p, double q, double tension) {
        set(i, acrossWidth(i, p), acrossWidth(i, q), 1, tension);
    }

    /** Sets the rational quadratic, which is monotone. Neither slope may oppose the secant. */
    public void quadratic(int i, double firstSlope, double lastSlope) {
        double rise = y[i + 1] - y[i];
        double secant = rise / (x[i + 1] - x[i]);
        if (secant != 0) {
            double first = firstSlope / secant;
            double last = lastSlope / secant;
            set(i, rise * (1 - first), rise * (last - 1), 1, (first - 1) + (last - 1));
        }
    }

    /** Sets the arc of a hyperbola, which is convex or concave. p and q may not have opposite signs. */
    public void hyperbola(int i, double p, double q) {
        double weight = p / q;
        if ((weight > 1 / MOST_LOPSIDED && weight < MOST_LOPSIDED) || !Double.isFinite(p) || !Double.isFinite(q)) {
            set(i, acrossWidth(i, p), acrossWidth(i, p), weight, 0);
        } else {
            hasCorner |= p != 0 || q != 0;
        }
    }

    /** Multiplies by the width, so that an end slope of zero stays exactly zero. */
    private double acrossWidth(int i, double slope) {
        double rise = y[i + 1] - y[i];
        double width = x[i + 1] - x[i];
        return Math.abs(slope) == Math.abs(rise / width) ? Math.copySign(rise, slope) : slope * width;
    }

    private void set(int i, double a, double b, double w, double k) {
        // A chord has no denominator, and so no pole to stop its extension.
        if (a != 0 || b != 0) {
            table[STRIDE * i + RationalForm.A] = a;
            table[STRIDE * i + RationalForm.B] = b;
            table[STRIDE * i + RationalForm.W] = w;
            table[STRIDE * i + RationalForm.K] = k;
        }
    }

    /** Returns the spline, refusing it if a number has left the range of doubles. */
    public Spline spline(int continuity) {
        TabledForm.requireFinite(x, table, STRIDE);
        return FormSpline.of(new RationalForm(new Breaks(x), table, hasCorner ? 0 : continuity));
    }
}
