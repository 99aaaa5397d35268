package dev.batten.function.internal.bspline;

import dev.batten.data.SplineException;
import dev.batten.function.BSpline;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.polynomial.PolynomialForm;
import dev.batten.internal.kernel.Horner;
import dev.batten.internal.search.Breaks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns polynomial pieces into a sum of B-splines. A coefficient is the blossom, at the inner knots of its B-spline, of
 * any piece under that B-spline (de Boor and Fix, 1973), so no system is solved.
 *
 * <p>Breaks are numbered on round the seam, where the last piece meets the first. A seam at which nothing is continuous
 * is a knot degree + 1 times, and that is the usual clamped sequence.
 */
public final class BasisConversion {
    /** A jump or a miss below this share of the pieces' size is rounding. */
    private static final double ROUNDING = 0x1p-44;

    /** How far to trust continuity that only the numbers show. Many jumps within rounding can add up to a real one. */
    private enum Trust {
        DROP_KNOTS,
        KEEP_KNOTS,
        NONE
    }

    private final PolynomialForm form;
    private final Breaks breaks;
    private final int degree;
    private final boolean periodic;

    private BasisConversion(Spline spline) {
        form = PolynomialForm.of(spline);
        breaks = form.breaks;
        degree = form.degree;
        periodic = spline.extrapolation() == Extrapolation.PERIODIC;
    }

    public static BSpline of(Spline spline) {
        BasisSum sum = onSharedKnots(Arrays.asList(spline)).get(0);
        PolynomialForm form = PolynomialForm.of(spline);
        double[] values = new double[form.breaks.x.length];
        Arrays.setAll(values, i -> i < form.breaks.pieces() ? form.coefficients[form.start(i)] : form.lastValue());
        return BasisSpline.through(sum, form.breaks.x, values).withExtrapolation(spline.extrapolation());
    }

    /** Converts splines of one degree and the same breaks, such as the coordinates of a curve. */
    public static List<BasisSum> onSharedKnots(List<Spline> splines) {
        List<BasisConversion> all = splines.stream().map(BasisConversion::new).toList();
        BasisConversion first = all.get(0);
        if (!all.stream().allMatch(one -> one.degree == first.degree && Arrays.equals(one.breaks.x, first.breaks.x))) {
            throw new SplineException("The coordinates differ in their degree or their breaks, so they share no"
                    + " B-splines. Use a method that treats them alike, such as cubic or bspline.");
        }
        List<BasisSum> sums = new ArrayList<>();
        for (Trust trust : Trust.values()) {
            int[] counts = new int[first.breaks.pieces()];
            all.forEach(one -> Arrays.setAll(counts, i -> Math.max(counts[i], one.multiplicity(i, trust))));
            int[] knotBreaks = first.knotBreaks(counts);
            sums.clear();
            boolean faithful = true;
            for (BasisConversion one : all) {
                BasisSum sum = one.convert(knotBreaks, counts[0]);
                sums.add(sum);
                faithful &= trust == Trust.NONE || one.isReproducedBy(sum);
            }
            if (faithful) {
                break;
            }
        }
        return sums;
    }

    private int multiplicity(int at, Trust trust) {
        if (at == 0 && (!periodic || trust == Trust.NONE)) {
            return degree + 1;
        }
        int continuous = at == 0 ? Form.UNJOINED : Math.min(form.continuity, degree);
        int highest = at > 0 && trust == Trust.DROP_KNOTS ? degree : degree - 1;
        while (trust != Trust.NONE && continuous < highest && joins(at, continuous + 1)) {
            continuous++;
        }
        return degree - continuous;
    }

    private boolean joins(int right, int order) {
        int left = (right == 0 ? breaks.pieces() : right) - 1;
        double before = breaks.width(left) * form.scale;
        double after = breaks.width(right) * form.scale;
        double jump = Horner.derivative(form.coefficients, form.start(left), degree, order, before)
                - Horner.derived(form.coefficients, form.start(right), order, 0);
        // Where continuity is to be expected, the rounding of the narrower piece is forgiven.
        double reach = order <= form.continuity ? Math.min(before, after) : Math.max(before, after);
        for (int k = 1; k <= order; k++) {
            jump *= reach / k;
        }
        return Math.abs(jump) <= ROUNDING * Math.max(form.magnitude(left), form.magnitude(right));
    }

    /** Returns the number of the break that each knot lies on. */
    private int[] knotBreaks(int[] counts) {
        int[] cycle = new int[Arrays.stream(counts).sum()];
        for (int i = 0, filled = 0; i < counts.length; filled += counts[i], i++) {
            Arrays.fill(cycle, filled, filled + counts[i], i);
        }
        int lead = degree + 1 - counts[0];
        int[] all = new int[lead + cycle.length + degree + 1];
        Arrays.setAll(
                all,
                j -> cycle[Math.floorMod(j - lead, cycle.length)]
                        + counts.length * Math.floorDiv(j - lead, cycle.length));
        return all;
    }

    private double position(int at) {
        if (at < 0) {
            return position(at + breaks.pieces()) - breaks.last + breaks.first;
        }
        return at <= breaks.pieces() ? breaks.x[at] : position(at - breaks.pieces()) - breaks.first + breaks.last;
    }

    private BasisSum convert(int[] knotBreaks, int seamCount) {
        double[] knots = Arrays.stream(knotBreaks).mapToDouble(this::position).toArray();
        double[] coefficients = new double[knots.length - degree - 1];
        int distinct = coefficients.length - (degree + 1 - seamCount);
        double[] means = new double[degree + 1];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = i >= distinct
                    ? coefficients[i - distinct]
                    : blossom(nearestPiece(knotBreaks, knots, i), knots, i, means);
        }
        return new BasisSum(degree, knots, coefficients);
    }

    /** Returns the piece under B-spline i from which its inner knots are the fewest widths away. */
    private int nearestPiece(int[] knotBreaks, double[] knots, int i) {
        int best = knotBreaks[i];
        double least = Double.POSITIVE_INFINITY;
        for (int piece = best; piece < knotBreaks[i + degree + 1]; piece++) {
            double start = position(piece);
            double reach = Math.max(Math.abs(knots[i + 1] - start), Math.abs(knots[i + degree] - start))
                    / breaks.width(Math.floorMod(piece, breaks.pieces()));
            if (reach < least) {
                least = reach;
                best = piece;
            }
        }
        return best;
    }

    /** Replaces each power j by the mean of all products of j of the knots. */
    private double blossom(int piece, double[] knots, int i, double[] means) {
        Arrays.fill(means, 0);
        means[0] = 1;
        for (int taken = 1; taken <= degree; taken++) {
            double t = (knots[i + taken] - position(piece)) * form.scale;
            for (int j = taken; j >= 1; j--) {
                means[j] = ((taken - j) * means[j] + j * t * means[j - 1]) / taken;
            }
        }
        int start = form.start(Math.floorMod(piece, breaks.pieces()));
        double sum = 0;
        for (int j = degree; j >= 0; j--) {
            sum += form.coefficients[start + j] * means[j];
        }
        return sum;
    }

    private boolean isReproducedBy(BasisSum sum) {
        double size = 0;
        double miss = 0;
        for (int piece = 0; piece < breaks.pieces(); piece++) {
            size = Math.max(size, form.magnitude(piece));
            for (int third = 0; third < 3; third++) {
                double x =
                        Math.min(breaks.x[piece] + breaks.width(piece) / 3 * third, Math.nextDown(breaks.x[piece + 1]));
                miss = Math.max(miss, Math.abs(sum.value(x) - form.derivative(piece, x, 0)));
            }
        }
        return miss <= ROUNDING * size;
    }
}
