package dev.batten.smooth;

import static dev.batten.testing.Convergence.map;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Seeded noisy samples on [0, 1], and short ways to fit them. */
final class Noisy {
    private Noisy() {}

    static Samples at(double[] x, DoubleUnaryOperator truth, double noise, SplittableRandom random) {
        return Samples.of(x, map(x, at -> truth.applyAsDouble(at) + noise * random.nextGaussian()));
    }

    /** Adds noise of deviation 0.2 whose successive values have the correlation φ. */
    static Samples drifting(double[] x, DoubleUnaryOperator truth, double phi, SplittableRandom random) {
        double[] y = new double[x.length];
        double noise = random.nextGaussian();
        for (int i = 0; i < x.length; i++) {
            noise = phi * noise + Math.sqrt(1 - phi * phi) * random.nextGaussian();
            y[i] = truth.applyAsDouble(x[i]) + 0.2 * noise;
        }
        return Samples.of(x, y);
    }

    /** Solves for options that may hold {@code degree=5} and {@code period=1.25}. */
    static DenseSmoother dense(String options, Samples samples, double phi, double rho) {
        return new DenseSmoother(
                samples, options.contains("degree=5") ? 5 : 3, options.contains("period=1.25") ? 1.25 : 0, phi, rho);
    }

    static Samples sine(SplittableRandom random, int n) {
        return at(randomX(random, n), x -> Math.sin(9 * x), 0.2, random);
    }

    static double[] randomX(SplittableRandom random, int n) {
        return random.doubles(n).sorted().toArray();
    }

    /** Random x of which about a quarter follow the one before at a tiny gap, one ulp at least. */
    static double[] nearlyTiedX(SplittableRandom random, int n, double gap) {
        double[] x = randomX(random, n);
        for (int i = 1; i < n - 1; i++) {
            x[i] = random.nextInt(4) == 0 ? Math.max(x[i - 1] + gap, Math.nextUp(x[i - 1])) : x[i];
        }
        return x;
    }

    static Samples weighted(Samples samples, SplittableRandom random, double decades) {
        return samples.withWeights(random.doubles(samples.size(), -0.5, 0.5)
                .map(u -> Math.pow(10, decades * u))
                .toArray());
    }

    static Samples withY(Samples samples, double[] y) {
        return Samples.of(samples.x(), y).withWeights(samples.weights());
    }

    static Samples inUnits(Samples samples, double xFactor, double yFactor, double wFactor) {
        return Samples.of(map(samples.x(), x -> x * xFactor), map(samples.y(), y -> y * yFactor))
                .withWeights(map(samples.weights(), w -> w * wFactor));
    }

    static Samples even(DoubleUnaryOperator f, int n) {
        double[] x = Awkward.evenly(0, 1, n);
        return Samples.of(x, map(x, f));
    }

    static SmoothingFit fit(String spec, Samples samples) {
        return ((SmoothingMethod) Methods.parse(spec)).smooth(samples);
    }

    static PenalisedFit smooth(String options, Samples samples) {
        return (PenalisedFit) fit("smooth:" + options, samples);
    }

    static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }
}
