package dev.batten.bench;

import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.analysis.interpolation.BicubicInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/** Commons Math and its fork Hipparchus, which have a natural cubic and a finite-difference bicubic. */
record JavaPeer(
        BiFunction<double[], double[], DoubleUnaryOperator> cubic,
        Function<BasicInputs, DoubleBinaryOperator> bicubic) {

    static final JavaPeer COMMONS_MATH = new JavaPeer(
            (x, y) -> new SplineInterpolator().interpolate(x, y)::value,
            in -> new BicubicInterpolator().interpolate(in.x, in.y, in.rows())::value);

    static final JavaPeer HIPPARCHUS = new JavaPeer(
            (x, y) -> new org.hipparchus.analysis.interpolation.SplineInterpolator().interpolate(x, y)::value,
            in -> new org.hipparchus.analysis.interpolation.BicubicInterpolator().interpolate(in.x, in.y, in.rows())
                    ::value);

    static boolean serves(BasicWorkload workload) {
        return workload.spec.equals("cubic") || workload.spec.equals("bicubic");
    }

    Job<?> job(BasicInputs in) {
        double[] out = new double[in.workload.task == BasicWorkload.Task.GRID ? in.items() : in.atX.length];
        return switch (in.workload.task) {
            case FIT -> new Job<>(() -> cubic.apply(in.x, in.z), curve -> evaluate(curve, in, out));
            // Their bicubic takes its slopes from differences, so it is another surface.
            case FIT_SURFACE -> Job.unchecked(() -> bicubic.apply(in));
            case EVALUATE -> {
                DoubleUnaryOperator curve = cubic.apply(in.x, in.z);
                yield Job.ofValues(() -> evaluate(curve, in, out));
            }
            case SCATTERED, GRID -> {
                DoubleBinaryOperator surface = bicubic.apply(in);
                yield Job.unchecked(() -> evaluate(surface, in, out));
            }
        };
    }

    private static double[] evaluate(DoubleUnaryOperator curve, BasicInputs in, double[] out) {
        for (int j = 0; j < out.length; j++) {
            out[j] = curve.applyAsDouble(in.atX[j]);
        }
        return out;
    }

    private static double[] evaluate(DoubleBinaryOperator surface, BasicInputs in, double[] out) {
        int k = 0;
        for (int i = 0; i < in.atX.length; i++) {
            if (in.workload.task == BasicWorkload.Task.GRID) {
                for (double y : in.atY) {
                    out[k++] = surface.applyAsDouble(in.atX[i], y);
                }
            } else {
                out[i] = surface.applyAsDouble(in.atX[i], in.atY[i]);
            }
        }
        return out;
    }
}
