package dev.batten.bench;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.data.Samples;
import dev.batten.function.Extrapolation;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.surface.Surface;
import dev.batten.surface.SurfaceMethod;
import java.util.ArrayList;
import java.util.List;

/** Batten's way through each workload, by its public API. A fit starts from plain arrays, and so includes their checks. */
final class BattenJobs {
    private BattenJobs() {}

    static Job<?> of(BasicInputs in) {
        return in.workload.isSurface() ? ofSurface(in) : ofCurve(in);
    }

    private static Job<?> ofCurve(BasicInputs in) {
        Method method = Methods.parse(in.workload.spec);
        if (in.workload.task == BasicWorkload.Task.FIT) {
            return new Job<>(() -> method.fit(in.x, in.z), spline -> spline.values(in.atX));
        }
        Spline spline = method.fit(in.x, in.z);
        double[] out = new double[in.atX.length];
        if (in.workload == BasicWorkload.LOOP) {
            return Job.ofValues(() -> loop(spline, in.atX, out));
        }
        return Job.ofValues(() -> {
            spline.values(in.atX, out);
            return out;
        });
    }

    private static Job<?> ofSurface(BasicInputs in) {
        SurfaceMethod method = Methods.parseSurface(in.workload.spec);
        double[] out = new double[in.atX.length];
        if (in.workload.task == BasicWorkload.Task.FIT_SURFACE) {
            return new Job<>(() -> method.fit(Grid.of(in.x, in.y, in.z)), surface -> scatter(surface, in, out));
        }
        Surface surface = method.fit(Grid.of(in.x, in.y, in.z));
        return in.workload.task == BasicWorkload.Task.GRID
                ? Job.ofValues(() -> surface.gridValues(in.atX, in.atY))
                : Job.ofValues(() -> scatter(surface, in, out));
    }

    private static double[] scatter(Surface surface, BasicInputs in, double[] out) {
        surface.values(in.atX, in.atY, out);
        return out;
    }

    static double[] loop(Spline spline, double[] xs, double[] out) {
        for (int j = 0; j < xs.length; j++) {
            out[j] = spline.value(xs[j]);
        }
        return out;
    }

    /** Sends every method and form through the timed code, so that no call site is compiled for one type alone. */
    static void useEveryMethod() {
        List<Spline> splines = new ArrayList<>();
        for (MethodInfo info : Methods.catalogue()) {
            splines.add(example(info.name()).withExtrapolation(Extrapolation.CLAMP));
        }
        splines.add(Methods.cubic().fit(Data.mesh(40, 1), Data.mesh(40, 2)).withExtrapolation(Extrapolation.CLAMP));
        double[] scattered = Data.queries(new double[] {-0.1, 39.1}, 1_500, 1);
        double[] sorted = Data.sorted(scattered);
        double[] out = new double[scattered.length];
        for (int round = 0; round < 20; round++) {
            for (Spline spline : splines) {
                loop(spline, scattered, out);
                spline.values(scattered, out);
                spline.values(sorted, out);
                spline.derivatives(round % 2 == 0 ? scattered : sorted, 1, out);
            }
        }
        double[] lines = Data.mesh(80, 1);
        for (String spec : List.of("bilinear", "bicubic", "bicubic-smooth:s=1", "adaptive-rational")) {
            Surface surface = Methods.parseSurface(spec).fit(Grid.of(lines, lines, Data.waves(lines, lines)));
            double[] at = Data.queries(lines, 100, 1);
            for (int round = 0; round < 20; round++) {
                surface.values(at, at, new double[at.length]);
                surface.gridValues(Data.sorted(at), Data.sorted(at));
            }
        }
    }

    private static Spline example(String name) {
        double[] x = Data.evenly(0, 39, 40);
        double[] y = Data.convex(x);
        Samples samples = name.contains("hermite") ? Samples.of(x, y).withSlopes(y) : Samples.of(x, y);
        String spec = switch (name) {
            case "least-squares" -> "least-squares:knots=10;20";
            case "auto-knots" -> "auto-knots:s=1e-9";
            default -> name;
        };
        return Methods.parse(spec).fit(name.contains("quintic") ? samples.withCurvatures(y) : samples);
    }
}
