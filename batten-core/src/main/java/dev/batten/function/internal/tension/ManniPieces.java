package dev.batten.function.internal.tension;

import static dev.batten.function.internal.tension.ManniForm.STRIDE;

import dev.batten.function.Spline;
import dev.batten.function.internal.form.TabledForm;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.search.Breaks;

/** Manni's parametric pieces under construction. Both ends of every piece must be set. */
public final class ManniPieces {
    private final double[] x;
    private final double[] y;
    private final double[] table;

    /** Keeps x without a copy. */
    public ManniPieces(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        table = TabledForm.newTable(x, y, STRIDE);
    }

    /** Sets one end of a piece; the tangent's length is a share of the width, above 0 and at most 1. */
    public void setEnd(int piece, boolean atStart, double tangent, double slope, double curvature) {
        double width = x[piece + 1] - x[piece];
        double aboveChord = tangent * (slope * width - (y[piece + 1] - y[piece]));
        int side = STRIDE * piece + (atStart ? ManniForm.START : ManniForm.END);
        table[side] = tangent;
        table[side + ManniForm.LIFT] = atStart ? aboveChord : -aboveChord;
        table[side + ManniForm.BEND] = curvature * (tangent * width) * (tangent * width) / 6;
    }

    /** Returns the spline, refusing it if a number has left the range of doubles. */
    public Spline spline() {
        TabledForm.requireFinite(x, table, STRIDE);
        return FormSpline.of(new ManniForm(new Breaks(x), table));
    }
}
