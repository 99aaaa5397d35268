package dev.batten.testing;

import dev.batten.data.Interval;
import dev.batten.data.Samples;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded data of the kinds that break spline code. */
public final class Awkward {
    private Awkward() {}

    /** Gaps over up to six decades, starting at zero, below it, or at a clock reading. */
    public static double[] abscissas(SplittableRandom random, int n) {
        double decades = 3 * random.nextInt(3);
        double[] x = new double[n];
        x[0] = new double[] {0, -7.3, 1_767_225_600}[random.nextInt(3)];
        for (int i = 1; i < n; i++) {
            x[i] = x[i - 1] + random.nextDouble(0.5, 1.5) * Math.pow(10, decades * (random.nextDouble() - 0.5));
        }
        return x;
    }

    /** Gaps within a factor of three, for methods that wilder gaps make ill-conditioned. */
    public static double[] mildAbscissas(SplittableRandom random, int n) {
        double[] x = new double[n];
        x[0] = random.nextDouble(-5, 5);
        for (int i = 1; i < n; i++) {
            x[i] = x[i - 1] + random.nextDouble(0.5, 1.5);
        }
        return x;
    }

    public static double[] evenAbscissas(SplittableRandom random, int n) {
        double start = random.nextDouble(-5, 5);
        return evenly(start, start + (n - 1) * random.nextDouble(0.1, 3), n);
    }

    /** Plateaus, spikes, zeros and changes of sign. */
    public static double[] ordinates(SplittableRandom random, int n) {
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            y[i] = switch (random.nextInt(8)) {
                case 0, 1 -> i == 0 ? 1 : y[i - 1];
                case 2 -> 0;
                case 3 -> random.nextDouble(-1000, 1000);
                default -> random.nextDouble(-3, 3);
            };
        }
        return y;
    }

    public static Samples any(SplittableRandom random, int n) {
        return Samples.of(abscissas(random, n), ordinates(random, n));
    }

    public static Samples mild(SplittableRandom random, int n) {
        return Samples.of(mildAbscissas(random, n), ordinates(random, n));
    }

    public static Samples even(SplittableRandom random, int n) {
        return Samples.of(evenAbscissas(random, n), ordinates(random, n));
    }

    public static Samples periodic(SplittableRandom random, int n) {
        double[] y = ordinates(random, n);
        y[n - 1] = y[0];
        return Samples.of(abscissas(random, n), y);
    }

    public static Samples withSlopes(SplittableRandom random, int n) {
        return any(random, n).withSlopes(ordinates(random, n));
    }

    /** Positions all over the pieces, in random order: the breaks, their neighbouring doubles, and places between. */
    public static double[] queries(SplittableRandom random, double[] breaks, int count) {
        double[] xs = new double[count];
        for (int j = 0; j < count; j++) {
            int i = random.nextInt(breaks.length - 1);
            xs[j] = switch (random.nextInt(10)) {
                case 0 -> breaks[i];
                case 1 -> breaks[i + 1];
                case 2 -> Math.nextUp(breaks[i]);
                case 3 -> Math.nextDown(breaks[i + 1]);
                default -> random.nextDouble(breaks[i], breaks[i + 1]);
            };
        }
        return xs;
    }

    /** Ascending positions, the same number in each piece, ending on the last break. */
    public static double[] dense(double[] breaks, int perPiece) {
        double[] xs = new double[(breaks.length - 1) * perPiece + 1];
        for (int i = 0; i + 1 < breaks.length; i++) {
            System.arraycopy(evenly(breaks[i], breaks[i + 1], perPiece + 1), 0, xs, i * perPiece, perPiece + 1);
        }
        return xs;
    }

    public static double[] evenly(double from, double to, int n) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> i == n - 1 ? to : Math.min(to, from + (to - from) * i / (n - 1)));
        return x;
    }

    public static double size(Interval range) {
        return Math.max(Math.abs(range.from()), Math.abs(range.to()));
    }
}
