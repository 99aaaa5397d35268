package dev.batten.shape.internal.quadratic;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.FixedMethod;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.DataShape;
import dev.batten.shape.internal.slopes.StraightRuns;

/** The quadratic spline of McAllister and Roulier (1981), whose construction gives the secants' harmonic mean. */
public final class McAllisterRoulier extends FixedMethod {
    public McAllisterRoulier() {
        super("mcallister-roulier");
    }

    @Override
    protected Spline through(SampleArrays samples) {
        int last = samples.size() - 1;
        double[] slopes = new double[last + 1];
        for (int i = 1; i < last; i++) {
            double before = samples.secant(i - 1);
            double after = samples.secant(i);
            double flatter = Math.abs(before) < Math.abs(after) ? before : after;
            double steeper = Math.abs(before) < Math.abs(after) ? after : before;
            slopes[i] = Chords.sameSign(before, after) ? flatter * (2 / (1 + flatter / steeper)) : 0;
        }
        StraightRuns runs = new DataShape(samples).bendsOneWay() ? new StraightRuns(samples, true) : null;
        if (runs != null) {
            runs.adjust(slopes);
        }
        // An end piece is one parabola. Beside a steep line that could make it turn, hence the filter.
        slopes[0] = Chords.filtered(samples, 0, 2 * samples.secant(0) - slopes[1]);
        slopes[last] = Chords.filtered(samples, last, 2 * samples.secant(last - 1) - slopes[last - 1]);
        return QuadraticPieces.through(samples, slopes, runs);
    }
}
