package dev.batten.surface;

import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;

/** A seeded awkward grid, one method, and its surface. */
final class Terrain {
    private static final List<String> SPECS = List.of(
            "bilinear",
            "bicubic",
            "bicubic-monotone",
            "bicubic-smooth:s=0",
            "bicubic-smooth",
            "bicubic-smooth:max-knots-x=9",
            "adaptive-rational");

    final SplittableRandom random;
    final SurfaceMethod method;
    final Grid grid;
    final double[] x;
    final double[] y;
    final Surface surface;

    private Terrain(long seed, String spec) {
        random = new SplittableRandom(seed);
        method = Methods.parseSurface(spec);
        x = Awkward.abscissas(random, random.nextInt(2, 12));
        y = Awkward.abscissas(random, random.nextInt(2, 12));
        grid = Grid.of(x, y, Awkward.ordinates(random, x.length * y.length));
        surface = method.fit(grid);
    }

    static void forEach(long seed, Consumer<Terrain> check) {
        for (String spec : SPECS) {
            try {
                check.accept(new Terrain(seed, spec));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(spec + " with seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
    }

    static Grid grid(double[] x, double[] y, DoubleBinaryOperator f) {
        return Grid.of(x, y, table(x, y, f));
    }

    static double[] table(double[] x, double[] y, DoubleBinaryOperator f) {
        double[] z = new double[x.length * y.length];
        Arrays.setAll(z, k -> f.applyAsDouble(x[k / y.length], y[k % y.length]));
        return z;
    }

    static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    static double largestError(Surface surface, double[] xs, double[] ys, DoubleBinaryOperator truth) {
        return largest(table(xs, ys, (x, y) -> surface.value(x, y) - truth.applyAsDouble(x, y)));
    }

    boolean interpolates() {
        return !method.spec().startsWith("bicubic-smooth") || method.spec().endsWith("s=0");
    }

    boolean isTensor() {
        return surface instanceof BSplineSurface;
    }

    double[] queries(double[] lines, int count) {
        return Awkward.queries(random, lines, count);
    }

    /** Queries of which a few are NaN or outside the lines. */
    double[] strays(double[] lines, int count) {
        double[] queries = queries(lines, count);
        double span = lines[lines.length - 1] - lines[0];
        for (double stray : new double[] {Double.NaN, lines[0] - span / 3, lines[0] + 2.5 * span}) {
            queries[random.nextInt(count)] = stray;
        }
        return queries;
    }
}
