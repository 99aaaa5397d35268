package dev.batten.smooth.internal.outliers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Sets of readings from which the search for outliers starts. Several are needed, since outliers mask each other. */
final class Suspects {
    private static final double HUBER = 1.345;
    private static final double BISQUARE = 4.685;
    private static final double DEVIATIONS = 3;

    private Suspects() {}

    static List<BitSet> of(LeaveOneOut fit) {
        List<BitSet> starts = new ArrayList<>();
        double[] trust = new double[fit.y.length];
        Arrays.fill(trust, 1);
        starts.add(reweighted(fit, trust, 4, z -> Math.min(1, HUBER / Math.abs(z))));
        starts.add(reweighted(fit, trust, 3, z -> {
            double inside = Math.max(0, 1 - z * z / (BISQUARE * BISQUARE));
            return inside * inside;
        }));
        for (int window : new int[] {5, 11}) {
            if (4 * window <= fit.y.length) {
                starts.add(beyond(departures(fit, window)));
            }
        }
        return starts;
    }

    /** Goes on from the given trust with rounds of an M-estimator, and returns the readings that end up far out. */
    private static BitSet reweighted(LeaveOneOut fit, double[] trust, int rounds, DoubleUnaryOperator weight) {
        for (int round = 0; round < rounds && fit.predict(trust); round++) {
            double[] z = fit.standardised();
            double deviation = Spread.deviation(z);
            Arrays.setAll(trust, j -> z[j] == 0 ? 1 : weight.applyAsDouble(z[j] / deviation));
        }
        return beyond(fit.standardised());
    }

    /** Returns how far each reading lies from the running median. */
    private static double[] departures(LeaveOneOut fit, int window) {
        double[] departures = new double[fit.y.length];
        double[] near = new double[window];
        for (int j = 0; j < departures.length; j++) {
            int from = Math.max(0, Math.min(j - window / 2, departures.length - window));
            System.arraycopy(fit.y, from, near, 0, window);
            Arrays.sort(near);
            departures[j] = (fit.y[j] - near[window / 2]) * Math.sqrt(fit.w[j]);
        }
        return departures;
    }

    private static BitSet beyond(double[] departures) {
        double limit = DEVIATIONS * Spread.deviation(departures);
        BitSet far = new BitSet();
        for (int j = 0; j < departures.length; j++) {
            far.set(j, Math.abs(departures[j]) > limit);
        }
        return far;
    }
}
