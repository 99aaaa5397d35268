package dev.batten.bench;

import dev.batten.Methods;
import dev.batten.function.Inverse;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/** The workloads on splines of one variable that lie beside the basic ones. */
final class CurveWorkloads {
    private static final int KNOTS = 1_000;
    private static final int QUERIES = 100_000;
    private static final int SMALL_FITS = 1_000;

    private CurveWorkloads() {}

    static List<Workload> all() {
        return List.of(
                new Workload(
                        "inverse",
                        "`inverse().values` of `pchip`, 10³ knots, against the peers' forward values",
                        1,
                        CurveWorkloads::inverse),
                new Workload("integrals", "`integrals`, 10³ knots, random limits", 3, CurveWorkloads::integrals),
                new Workload("linear", "`linear`, 10³ knots, random queries", 10, CurveWorkloads::linear),
                new Workload("small_fit", "fit 10 samples and take one value", 1.5, CurveWorkloads::smallFit),
                new Workload(
                        "quintic_fit",
                        "fit `bspline:degree=5`, 10⁶ samples",
                        2,
                        () -> fit("bspline:degree=5", 1_000_000, 0)),
                new Workload(
                        "least_squares_fit",
                        "fit `least-squares`, 10⁶ samples, 100 knots",
                        1.5,
                        CurveWorkloads::leastSquares),
                new Workload(
                        "auto_knots_fit",
                        "fit `auto-knots:s=1010`, 10⁵ samples, noise 0.1",
                        3,
                        () -> fit("auto-knots:s=1010", 100_000, 0.1).tolerance(0.01)));
    }

    /** The peers go forwards, from places to levels, and Batten from those levels back. Its result is taken forwards again. */
    private static Contest inverse() {
        double[] x = Data.mesh(KNOTS, 1);
        double[] y = Data.mesh(KNOTS, 2);
        double[] at = Data.queries(x, QUERIES, 3);
        Contest contest = new Contest(QUERIES, afterEveryMethod(() -> {
            Spline spline = Methods.pchip().fit(x, y);
            Inverse inverse = spline.inverse();
            double[] levels = spline.values(at);
            double[] out = new double[QUERIES];
            return new Job<>(
                    () -> {
                        inverse.values(levels, out);
                        return out;
                    },
                    spline::values);
        }));
        return contest.input("x", x)
                .input("y", y)
                .input("at", at)
                .input("slopes", Methods.pchip().fit(x, y).derivatives(x, 1));
    }

    private static Contest integrals() {
        double[] x = Data.mesh(KNOTS, 1);
        double[] from = Data.queries(x, QUERIES, 2);
        double[] to = Data.queries(x, QUERIES, 3);
        Contest contest = new Contest(QUERIES, afterEveryMethod(() -> {
            Spline spline = Methods.cubic().fit(x, Data.sine(x));
            double[] out = new double[QUERIES];
            return Job.ofValues(() -> {
                spline.integrals(from, to, out);
                return out;
            });
        }));
        return contest.input("x", x).input("y", Data.sine(x)).input("at", from).input("to", to);
    }

    private static Contest linear() {
        double[] x = Data.mesh(KNOTS, 1);
        double[] y = Data.sine(x);
        double[] at = Data.queries(x, QUERIES, 2);
        double[] out = new double[QUERIES];
        Contest contest = new Contest(QUERIES, afterEveryMethod(() -> {
            Spline spline = Methods.linear().fit(x, y);
            return Job.ofValues(() -> {
                spline.values(at, out);
                return out;
            });
        }));
        return contest.input("x", x).input("y", y).input("at", at).javaPeer(Contest.COMMONS_MATH, () -> {
            var line = new LinearInterpolator().interpolate(x, y);
            return Job.ofValues(() -> {
                Arrays.setAll(out, j -> line.value(at[j]));
                return out;
            });
        });
    }

    private static Contest smallFit() {
        Method natural = Methods.parse("cubic:ends=natural");
        return new Contest(SMALL_FITS, afterEveryMethod(() -> smallFits(natural::fit)))
                // In a growing heap the peers, which allocate more, would be timed on the first touch of its pages.
                .jvmOptions("-Xmn16m")
                .javaPeer(Contest.COMMONS_MATH, () -> smallFits(JavaPeer.COMMONS_MATH.cubic()))
                .javaPeer(Contest.HIPPARCHUS, () -> smallFits(JavaPeer.HIPPARCHUS.cubic()));
    }

    private static Job<?> smallFits(BiFunction<double[], double[], DoubleUnaryOperator> fit) {
        double[][] xs = new double[SMALL_FITS][];
        Arrays.setAll(xs, k -> Data.mesh(10, k));
        double[][] ys = Arrays.stream(xs).map(Data::sine).toArray(double[][]::new);
        double[] at = Arrays.stream(xs)
                .mapToDouble(x -> Data.queries(x, 1, Double.hashCode(x[1]))[0])
                .toArray();
        double[] out = new double[SMALL_FITS];
        return Job.ofValues(() -> {
            for (int k = 0; k < out.length; k++) {
                out[k] = fit.apply(xs[k], ys[k]).applyAsDouble(at[k]);
            }
            return out;
        });
    }

    private static Contest leastSquares() {
        int samples = 1_000_000;
        double[] x = Data.mesh(samples, 1);
        double[] knots = Arrays.copyOfRange(Data.evenly(x[0], x[samples - 1], 102), 1, 101);
        String list = Arrays.stream(knots).mapToObj(Double::toString).collect(Collectors.joining(";"));
        return fit("least-squares:knots=" + list, samples, 0.1).input("knots", knots);
    }

    /** A smoother gets ten periods of a sine, and an interpolant the basic workloads' wave. */
    private static Contest fit(String spec, int samples, double noise) {
        double[] x = Data.mesh(samples, 1);
        double[] slow = Arrays.stream(x)
                .map(place -> Math.sin(20 * Math.PI * place / x[samples - 1]))
                .toArray();
        double[] y = noise > 0 ? Data.withNoise(slow, noise) : Data.sine(x);
        double[] at = Data.queries(x, 1_000, 2);
        Method method = Methods.parse(spec);
        return new Contest(
                        samples, afterEveryMethod(() -> new Job<>(() -> method.fit(x, y), spline -> spline.values(at))))
                .input("x", x)
                .input("y", y)
                .input("at", at);
    }

    private static Supplier<Job<?>> afterEveryMethod(Supplier<Job<?>> job) {
        return () -> {
            BattenJobs.useEveryMethod();
            return job.get();
        };
    }
}
