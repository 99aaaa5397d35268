package dev.batten.spark;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.function.Method;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out on the driver whether a method needs derivative columns that were not named, or refuses ones that were. It
 * tries the method on a rising parabola, so it needs no list of methods.
 */
final class DerivativeCheck {
    private DerivativeCheck() {}

    static void require(SplineOptions options) {
        Method method = Methods.parse(options.method);
        SplineException refusal = refusal(method, options.slopes != null, options.curvatures != null);
        if (refusal == null) {
            return;
        }
        String[] remedies = {
            "Leave out withSlopes and withCurvatures", "Call withSlopes alone", "Call withSlopes and withCurvatures"
        };
        for (int given = 0; given < remedies.length; given++) {
            if (refusal(method, given >= 1, given >= 2) == null) {
                throw new SplineException(
                        "The method " + method + " does not go with the derivative columns named. " + remedies[given]
                                + ", or choose another method.",
                        refusal);
            }
        }
        // The method refuses the parabola itself, which says nothing about the user's data.
    }

    private static @Nullable SplineException refusal(Method method, boolean slopes, boolean curvatures) {
        Samples samples = Samples.of(tabulate(x -> x), tabulate(x -> x * x));
        samples = slopes ? samples.withSlopes(tabulate(x -> 2 * x)) : samples;
        samples = curvatures ? samples.withCurvatures(tabulate(x -> 2)) : samples;
        try {
            method.fit(samples);
            return null;
        } catch (SplineException e) {
            return e;
        }
    }

    private static double[] tabulate(DoubleUnaryOperator function) {
        return IntStream.rangeClosed(1, 16).asDoubleStream().map(function).toArray();
    }
}
