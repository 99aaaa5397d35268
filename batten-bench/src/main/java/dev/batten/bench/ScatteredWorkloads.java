package dev.batten.bench;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.data.ScatteredPoints;
import dev.batten.surface.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The workloads on scattered points, all of Franke's (1982) function on the unit square. */
final class ScatteredWorkloads {
    static final double NOISE = 0.05;

    private static final int POINTS = 100_000;
    private static final int QUERIES = 200_000;

    private ScatteredWorkloads() {}

    static List<Workload> all() {
        return List.of(
                new Workload(
                        "scattered_smooth_fit", "fit scattered `smooth`, 10⁵ noisy points", 2, () -> fit("smooth")),
                new Workload("scattered_smooth", "that surface, 2·10⁵ queries", 3, () -> queries("smooth")),
                new Workload("scattered_linear_fit", "fit scattered `linear`, 10⁵ points", 1, () -> fit("linear")),
                new Workload("scattered_linear", "that surface, 2·10⁵ queries", 1, () -> queries("linear")));
    }

    private static Contest fit(String name) {
        Sample sample = Sample.random(POINTS, NOISE, 1);
        Sample at = Sample.inner(1_000);
        return withInputs(name, sample, at, new Contest(POINTS, () -> {
            useEveryMethod();
            return new Job<>(() -> sample.fit(name + ":scale=none"), surface -> surface.values(at.x, at.y));
        }));
    }

    private static Contest queries(String name) {
        Sample sample = Sample.random(POINTS, NOISE, 1);
        Sample at = Sample.inner(QUERIES);
        return withInputs(name, sample, at, new Contest(QUERIES, () -> {
            useEveryMethod();
            Surface surface = sample.fit(name + ":scale=none");
            double[] out = new double[QUERIES];
            return Job.ofValues(() -> {
                surface.values(at.x, at.y, out);
                return out;
            });
        }));
    }

    /** Two smoothers differ by their errors, which stay below the noise. */
    private static Contest withInputs(String name, Sample sample, Sample at, Contest contest) {
        return contest.input("x", sample.x)
                .input("y", sample.y)
                .input("z", sample.z)
                .input("at_x", at.x)
                .input("at_y", at.y)
                .tolerance(name.equals("smooth") ? NOISE : 1e-9);
    }

    /** Sends every method through the timed code, so that no call site is compiled for one alone. */
    private static void useEveryMethod() {
        Sample at = Sample.inner(2_000);
        for (MethodInfo info : Methods.scatteredCatalogue()) {
            Sample.random(300, NOISE, 2).fit(info.name()).values(at.x, at.y);
        }
        double[] lines = Data.evenly(0, 1, 20);
        for (MethodInfo info : Methods.surfaceCatalogue()) {
            Methods.parseSurface(info.name())
                    .fit(Grid.of(lines, lines, Data.waves(lines, lines)))
                    .values(at.x, at.y);
        }
    }

    static double franke(double x, double y) {
        double u = 9 * x;
        double v = 9 * y;
        return 0.75 * Math.exp(-((u - 2) * (u - 2) + (v - 2) * (v - 2)) / 4)
                + 0.75 * Math.exp(-(u + 1) * (u + 1) / 49 - (v + 1) / 10)
                + 0.5 * Math.exp(-((u - 7) * (u - 7) + (v - 3) * (v - 3)) / 4)
                - 0.2 * Math.exp(-(u - 4) * (u - 4) - (v - 7) * (v - 7));
    }

    /** Sites with the function's values plus Gaussian noise. */
    static final class Sample {
        final double[] x;
        final double[] y;
        final double[] z;

        Sample(double[] x, double[] y, double noise, Random random) {
            this.x = x;
            this.y = y;
            z = new double[x.length];
            Arrays.setAll(z, k -> franke(x[k], y[k]) + noise * random.nextGaussian());
        }

        static Sample random(int count, double noise, long seed) {
            Random random = new Random(seed);
            return new Sample(
                    random.doubles(count).toArray(), random.doubles(count).toArray(), noise, random);
        }

        /** Sites well inside the hull of any sample here. */
        static Sample inner(int count) {
            Random random = new Random(3);
            return new Sample(
                    random.doubles(count, 0.1, 0.9).toArray(),
                    random.doubles(count, 0.1, 0.9).toArray(),
                    0,
                    random);
        }

        Surface fit(String spec) {
            return Methods.parseScattered(spec).fit(ScatteredPoints.of(x, y, z));
        }
    }
}
