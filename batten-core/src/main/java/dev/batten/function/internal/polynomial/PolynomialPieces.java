package dev.batten.function.internal.polynomial;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.Outline;
import dev.batten.function.internal.polynomial.PolynomialForm.Rule;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.kernel.Horner;
import dev.batten.internal.search.Breaks;
import java.util.Arrays;

/** Polynomial pieces under construction. A method fills {@link #coefficients}, then asks for the checked result. */
public final class PolynomialPieces {
    /** Laid out as {@link PolynomialForm#coefficients}. */
    public final double[] coefficients;

    private final Breaks breaks;
    private final int degree;
    private final double scale;
    private boolean knownFinite;

    /** Starts pieces in powers of {@code x - break}. The breaks are kept without a copy. */
    public PolynomialPieces(double[] breaks, int degree) {
        this(new Breaks(breaks), degree, 1);
    }

    /** Starts pieces in powers of {@code (x - break) * scale}; see {@link #scaleFor}. */
    public PolynomialPieces(Breaks breaks, int degree, double scale) {
        long size = (degree + 1L) * breaks.pieces() + 1;
        if (size > Integer.MAX_VALUE - 8) {
            throw new SplineException(breaks.pieces() + " pieces of degree " + degree
                    + " are more than a Java array holds. Fit the data in parts.");
        }
        this.breaks = breaks;
        this.degree = degree;
        this.scale = scale;
        this.coefficients = new double[(int) size];
    }

    /** Returns a scale for which pieces of the degree stay in range whatever the unit of x. Cubics need none. */
    public static double scaleFor(Breaks breaks, int degree) {
        return degree <= 3 ? 1 : Math.scalb(1.0, -Math.getExponent((breaks.last - breaks.first) / breaks.pieces()));
    }

    /** Checks and copies a user's pieces. */
    public static PolynomialForm ofRows(double[] breaks, double[][] rows) {
        double[] x = Require.copy(breaks, "breaks");
        double[] distinct = withoutRepeats(x);
        if (Require.present(rows, "coefficients").length != x.length - 1) {
            throw new SplineException(x.length + " breaks make " + (x.length - 1) + " pieces, but there are "
                    + rows.length + " rows of coefficients. Give one row for each piece.");
        }
        int degree = 0;
        for (int i = 0; i < rows.length; i++) {
            String name = "coefficients[" + i + "]";
            Require.finite(Require.present(rows[i], name), name);
            degree = Math.max(degree, rows[i].length - 1);
        }
        PolynomialPieces pieces = new PolynomialPieces(distinct, degree);
        for (int i = 0, piece = 0; i < rows.length; i++) {
            if (x[i] < x[i + 1]) {
                System.arraycopy(rows[i], 0, pieces.coefficients, (degree + 1) * piece++, rows[i].length);
            }
        }
        return pieces.form(pieces.formulaAtEnd(), Form.UNJOINED, Rule.PLAIN);
    }

    private static double[] withoutRepeats(double[] breaks) {
        Require.finite(breaks, "breaks");
        double[] distinct = breaks.clone();
        int count = Math.min(1, breaks.length);
        for (int i = 1; i < breaks.length; i++) {
            if (breaks[i] < breaks[i - 1]) {
                throw new SplineException("breaks must not decrease, but breaks[" + i + "] = " + breaks[i] + " follows "
                        + breaks[i - 1] + ". Sort them.");
            } else if (breaks[i] > breaks[i - 1]) {
                distinct[count++] = breaks[i];
            }
        }
        return count < 2 ? Require.increasing(breaks, "breaks") : Arrays.copyOf(distinct, count);
    }

    /** Returns the last piece's value at its right end, or 0 if that is within its rounding error. */
    public double formulaAtEnd() {
        int last = breaks.pieces() - 1;
        double width = breaks.width(last) * scale;
        double value = Horner.value(coefficients, (degree + 1) * last, degree, width);
        double magnitude = Horner.magnitude(coefficients, (degree + 1) * last, degree, width);
        return Math.abs(value) < Outline.ROUNDING * magnitude ? 0 : value;
    }

    /** Takes a sum of all the computed coefficients, made while they were at hand. A finite one spares a pass. */
    public PolynomialPieces withChecksum(double sum) {
        knownFinite = Double.isFinite(sum);
        return this;
    }

    /** Returns the spline of plain pieces. */
    public Spline spline(double lastValue, int continuity) {
        return FormSpline.of(form(lastValue, continuity, Rule.PLAIN));
    }

    /** Hands the pieces over to a form, refusing them if a number has left the range of doubles. */
    public PolynomialForm form(double spareValue, int continuity, Rule rule) {
        coefficients[coefficients.length - 1] = spareValue;
        for (int k = 0; !knownFinite && k < coefficients.length; k++) {
            if (!Double.isFinite(coefficients[k])) {
                throw outOfRange(Math.min(k / (degree + 1), breaks.pieces() - 1), "overflow");
            }
        }
        if (continuity > Form.UNJOINED) {
            requireNoUnderflow();
        }
        return PolynomialForm.of(breaks, degree, coefficients, scale, continuity, rule);
    }

    /** On a wide piece with tiny values the top coefficient underflows, and the piece misses its far end. */
    private void requireNoUnderflow() {
        int span = Math.getExponent((breaks.last - breaks.first) * scale) + 1;
        double size = 0;
        for (int k = 0; k < coefficients.length; k += degree + 1) {
            size = Math.max(size, Math.abs(coefficients[k]));
            if (size > 0 && !underflows(size, span)) {
                return;
            }
        }
        for (int piece = 0; size > 0 && piece < breaks.pieces(); piece++) {
            if (underflows(size, Math.getExponent(breaks.width(piece) * scale))) {
                throw outOfRange(piece, "underflow");
            }
        }
    }

    private boolean underflows(double size, int widthExponent) {
        return widthExponent > 0 && Math.getExponent(size) - (long) degree * widthExponent < Double.MIN_EXPONENT - 8;
    }

    private SplineException outOfRange(int piece, String how) {
        return new SplineException(
                "The coefficients of the piece from x = " + breaks.x[piece] + " to " + breaks.x[piece + 1] + " " + how
                        + " the range of doubles. Choose units that bring x and y nearer to 1.");
    }
}
