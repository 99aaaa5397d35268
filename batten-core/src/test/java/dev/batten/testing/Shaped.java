package dev.batten.testing;

import dev.batten.data.Samples;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded data of a known shape, with gaps and slopes over up to six decades, either way up and either way round. */
public enum Shaped {
    STRICTLY_MONOTONE,
    MONOTONE_WITH_FLATS,
    PIECEWISE_MONOTONE,
    /** Convex or concave, and monotone. */
    BENT_MONOTONE,
    /** Convex or concave, usually with a turn. */
    BENT,
    /** Convex or concave, with collinear runs that may meet or be flat. */
    BENT_WITH_RUNS,
    COLLINEAR,
    /** Rises and falls, and touches zero. */
    NON_NEGATIVE,
    /** Convex, and zero or nearly so at its lowest sample. */
    VALLEY;

    public Samples draw(SplittableRandom random, int n) {
        double[] x = Awkward.abscissas(random, n);
        double[] secants = secants(random, n - 1);
        // Summing outwards from the flattest place keeps small rises from being rounded away.
        int origin = 0;
        for (int i = 1; isBent() && i < n; i++) {
            origin = secants[i - 1] < 0 ? i : origin;
        }
        double[] y = new double[n];
        y[origin] = this == VALLEY ? random.nextInt(2) * 1e-6 : random.nextInt(-1, 2) * 0.3;
        for (int i = origin; i + 1 < n; i++) {
            y[i + 1] = y[i] + secants[i] * (x[i + 1] - x[i]);
            y[i + 1] = this == NON_NEGATIVE ? Math.max(0, y[i + 1]) : y[i + 1];
        }
        for (int i = origin - 1; i >= 0; i--) {
            y[i] = y[i + 1] - secants[i] * (x[i + 1] - x[i]);
        }
        y[0] = this == NON_NEGATIVE ? Math.abs(y[0]) : y[0];
        double up = this == VALLEY || this == NON_NEGATIVE || random.nextBoolean() ? 1 : -1;
        Arrays.setAll(y, i -> up * y[i] + 0.0);
        return random.nextBoolean() ? Samples.of(x, y) : Samples.of(reversed(x, -1), reversed(y, 1));
    }

    /** Samples a parabola with a little of a cubic, through which a convex cubic spline passes on any mesh. */
    public static Samples gentlyConvex(SplittableRandom random, int n) {
        double[] x = Awkward.abscissas(random, n);
        double vertex = random.nextDouble(-0.5, 1.5);
        return Samples.of(x, Convergence.map(x, at -> {
            double t = (at - x[0]) / (x[n - 1] - x[0]);
            return (t - vertex) * (t - vertex) + t * t * t;
        }));
    }

    public boolean isBent() {
        return this == BENT_MONOTONE || this == BENT || this == BENT_WITH_RUNS || this == COLLINEAR || this == VALLEY;
    }

    public boolean isMonotone() {
        return this == STRICTLY_MONOTONE || this == MONOTONE_WITH_FLATS || this == BENT_MONOTONE || this == COLLINEAR;
    }

    private double[] secants(SplittableRandom random, int count) {
        double decades = 3 * random.nextInt(3);
        boolean runs = this == BENT_WITH_RUNS || (this == VALLEY && random.nextBoolean());
        double[] secants = new double[count];
        for (int i = 0; i < count; i++) {
            double size = random.nextDouble(0.2, 2) * Math.pow(10, decades * (random.nextDouble() - 0.5));
            boolean flats = runs || this == MONOTONE_WITH_FLATS || this == PIECEWISE_MONOTONE;
            if (i > 0 && (this == COLLINEAR || (runs && random.nextInt(3) == 0))) {
                secants[i] = secants[i - 1];
            } else if (flats && random.nextInt(5) == 0) {
                secants[i] = 0;
            } else {
                secants[i] = isMonotone() || random.nextBoolean() ? size : -size;
            }
        }
        if (isBent()) {
            Arrays.sort(secants);
        }
        return secants;
    }

    private static double[] reversed(double[] values, double factor) {
        double[] reversed = new double[values.length];
        Arrays.setAll(reversed, i -> factor * values[values.length - 1 - i] + 0.0);
        return reversed;
    }
}
