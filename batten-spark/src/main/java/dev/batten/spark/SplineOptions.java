package dev.batten.spark;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user chose. {@link GroupedSplines} changes only a fresh copy, before anything else sees it. */
final class SplineOptions implements Serializable {
    private static final long serialVersionUID = 1L;

    final String x;
    final String[] ys;
    String[] keys = {};
    String method = "auto";

    /** The spec as it was given, which shows whether its period had a unit. */
    String givenMethod = method;

    boolean mergesTies;
    boolean standardErrors;

    @Nullable
    String weights;

    @Nullable
    String slopes;

    @Nullable
    String curvatures;

    @Nullable
    String errors;

    @Nullable
    String maxGap;

    SplineOptions(String x, String[] ys) {
        this.x = x;
        this.ys = ys;
    }

    SplineOptions copy() {
        SplineOptions copy = new SplineOptions(x, ys);
        copy.keys = keys;
        copy.method = method;
        copy.givenMethod = givenMethod;
        copy.standardErrors = standardErrors;
        copy.mergesTies = mergesTies;
        copy.weights = weights;
        copy.slopes = slopes;
        copy.curvatures = curvatures;
        copy.errors = errors;
        copy.maxGap = maxGap;
        return copy;
    }

    @Override
    public String toString() {
        return method + " of " + List.of(ys) + " over " + x + " by " + List.of(keys);
    }
}
