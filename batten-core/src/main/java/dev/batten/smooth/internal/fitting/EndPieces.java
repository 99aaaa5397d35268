package dev.batten.smooth.internal.fitting;

import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.PolynomialForm;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.kernel.Horner;
import dev.batten.internal.search.Breaks;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Gives a smoothing spline back the part of its domain that went with rejected samples. */
final class EndPieces {
    private EndPieces() {}

    /**
     * Returns the spline from an earlier start. A natural one goes on at each end as the polynomial that has no penalty.
     *
     * @param terms how many coefficients a new piece has, which is all of them for a periodic spline
     */
    static Spline over(Spline spline, double from, double to, int terms) {
        PolynomialForm form = (PolynomialForm) FormSpline.formOf(spline);
        Breaks old = form.breaks;
        if (from == old.first && to == old.last) {
            return spline;
        }
        int size = form.degree + 1;
        double[] x = DoubleStream.concat(Arrays.stream(old.x).filter(at -> at < to), DoubleStream.of(from, to))
                .sorted()
                .distinct()
                .toArray();
        PolynomialPieces pieces = new PolynomialPieces(new Breaks(x), form.degree, form.scale);
        double[] c = pieces.coefficients;
        int skipped = from < old.first ? 1 : 0;
        int copied = Math.min(old.pieces(), x.length - 1 - skipped);
        System.arraycopy(form.coefficients, 0, c, size * skipped, size * copied);
        int last = old.pieces() - 1;
        if (skipped == 1 && terms == size) {
            int piece = old.nearest(to);
            expand(form, piece, terms, to - old.x[piece], c, 0);
            return finished(pieces, c[0], form, spline);
        } else if (skipped == 1) {
            expand(form, 0, terms, from - old.first, c, 0);
        }
        if (to <= old.last) {
            return finished(pieces, form.lastValue(), form, spline);
        }
        int at = size * (x.length - 2);
        expand(form, last, size, old.width(last), c, at);
        Arrays.fill(c, at + terms, at + size, 0);
        c[at] = form.lastValue();
        return finished(pieces, Horner.value(c, at, form.degree, (to - old.last) * form.scale), form, spline);
    }

    /** Writes the first terms of a piece, expanded about a point at some distance from its break. */
    private static void expand(PolynomialForm form, int piece, int terms, double distance, double[] into, int at) {
        double factorial = 1;
        for (int k = 0; k < terms; k++) {
            into[at + k] =
                    Horner.derivative(form.coefficients, (form.degree + 1) * piece, terms - 1, k, distance * form.scale)
                            / factorial;
            factorial *= k + 1;
        }
    }

    private static Spline finished(PolynomialPieces pieces, double lastValue, PolynomialForm like, Spline spline) {
        return FormSpline.of(pieces.form(lastValue, like.continuity, like.rule))
                .withExtrapolation(spline.extrapolation());
    }
}
