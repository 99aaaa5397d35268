package dev.batten.bench.smoothing;

import dev.batten.Methods;
import dev.batten.data.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Seeded readings of a known curve on [0, 1]. */
final class NoisySeries {
    enum Kind {
        GAUSSIAN,
        /** Five readings at each x, or three if there are fewer than 25 in all. */
        REPLICATED,
        /** One error in twenty is 5 to 20 deviations, of either sign. */
        OUTLIERS,
        /** Successive errors have the correlation 0.6. */
        CORRELATED
    }

    static final int PLACES = 200;

    private static final List<DoubleUnaryOperator> CURVES = List.of(
            x -> StrictMath.sin(3 * Math.PI * x),
            x -> StrictMath.exp(-100 * (x - 0.5) * (x - 0.5)),
            x -> 1 / (1 + StrictMath.exp(10 - 20 * x)),
            x -> x,
            x -> Math.sqrt(x * (1 - x)) * StrictMath.sin(2.1 * Math.PI / (x + 0.25)));

    final double[] x;
    final double[] y;

    /** Even places from the first x to the last, and the curve's values there. */
    final double[] places;

    final double[] truth;
    private final boolean[] planted;

    private NoisySeries(
            Kind kind, int n, DoubleUnaryOperator curve, boolean even, double sigma, SplittableRandom random) {
        int repeats = kind != Kind.REPLICATED ? 1 : n < 25 ? 3 : 5;
        double[] sites = even
                ? evenly(0, 1, n / repeats)
                : random.doubles(n / repeats).sorted().toArray();
        x = IntStream.range(0, n).mapToDouble(i -> sites[i / repeats]).toArray();
        y = new double[n];
        planted = new boolean[n];
        double phi = kind == Kind.CORRELATED ? 0.6 : 0;
        double error = random.nextGaussian();
        for (int i = 0; i < n; i++) {
            error = phi * error + Math.sqrt(1 - phi * phi) * random.nextGaussian();
            y[i] = curve.applyAsDouble(x[i]) + sigma * error;
        }
        if (kind == Kind.OUTLIERS) {
            for (int i :
                    random.ints(0, n).distinct().limit(Math.round(n / 20.0)).toArray()) {
                planted[i] = true;
                y[i] = curve.applyAsDouble(x[i]) + sigma * random.nextDouble(5, 20) * (random.nextBoolean() ? 1 : -1);
            }
        }
        places = evenly(x[0], x[n - 1], PLACES);
        truth = Arrays.stream(places).map(curve).toArray();
    }

    /** Returns 20 series for each draw: five curves of deviation 1, on even and random x, with noise 0.1 and 0.4. */
    static List<NoisySeries> draw(Kind kind, int n, int draws, long seed) {
        SplittableRandom random =
                new SplittableRandom(seed + 10_000L * kind.name().hashCode() + n);
        List<NoisySeries> all = new ArrayList<>();
        for (int draw = 0; draw < draws; draw++) {
            for (DoubleUnaryOperator curve : CURVES) {
                double[] values = Arrays.stream(evenly(0, 1, 1001)).map(curve).toArray();
                double mean = Arrays.stream(values).average().orElseThrow();
                double deviation = distance(
                        values, Arrays.stream(values).map(value -> mean).toArray());
                for (int k = 0; k < 4; k++) {
                    all.add(new NoisySeries(
                            kind, n, at -> curve.applyAsDouble(at) / deviation, k < 2, k % 2 == 0 ? 0.1 : 0.4, random));
                }
            }
        }
        return all;
    }

    /** Returns the RMS error of some values at the places. */
    double error(double[] values) {
        return distance(values, truth);
    }

    /** Returns the least error that any ρ gives the cubic smoothing spline, with the planted outliers taken away. */
    double attainableError() {
        double[] w = IntStream.range(0, x.length)
                .mapToDouble(i -> planted[i] ? 1e-30 : 1)
                .toArray();
        Samples sound = Samples.tidy(x, y, w);
        double least = Double.POSITIVE_INFINITY;
        for (double level = -36; level <= 10; level += 0.5) {
            least = Math.min(
                    least,
                    error(Methods.smooth()
                            .withRho(Math.pow(2, level))
                            .fit(sound)
                            .values(places)));
        }
        return least;
    }

    private static double distance(double[] a, double[] b) {
        return Math.sqrt(IntStream.range(0, a.length)
                        .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                        .sum()
                / a.length);
    }

    private static double[] evenly(double from, double to, int n) {
        return IntStream.range(0, n)
                .mapToDouble(i -> i == n - 1 ? to : from + (to - from) * i / (n - 1))
                .toArray();
    }
}
