package dev.batten.shape.internal.quadratic;

import dev.batten.data.Samples;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.DataShape;
import dev.batten.shape.internal.slopes.StartSlopes;
import dev.batten.shape.internal.slopes.StraightRuns;

/** The quadratic spline of Schumaker (1983), from three-point or given slopes that are limited to keep it monotone. */
public final class Schumaker extends Method {
    @Override
    public Spline fit(Samples samples) {
        SampleArrays data = SampleArrays.withoutCurvatures(samples, spec());
        double[] slopes = Chords.filter(data, data.slopes == null ? StartSlopes.threePoint(data) : data.slopes.clone());
        if (data.slopes == null && new DataShape(data).bendsOneWay()) {
            StraightRuns runs = new StraightRuns(data, true);
            runs.adjust(slopes);
            return QuadraticPieces.through(data, slopes, runs);
        }
        for (int i = 0; i + 1 < slopes.length; i++) {
            double secant = Math.abs(data.secant(i));
            double first = Math.abs(slopes[i]);
            double last = Math.abs(slopes[i + 1]);
            if (Math.min(first, last) >= secant && first + last > 4 * secant) {
                slopes[i] = Chords.capped(slopes[i], 2 * secant);
                slopes[i + 1] = Chords.capped(slopes[i + 1], 2 * secant);
            }
        }
        return QuadraticPieces.through(data, slopes, null);
    }

    @Override
    public String spec() {
        return "schumaker";
    }
}
