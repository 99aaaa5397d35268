package dev.batten.function.internal.analysis;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The places where a spline has one value, gathered from left to right: single roots, and flat stretches. */
final class LevelSet {
    /** The two ends of each stretch, which are equal for a single root. */
    private double[] ends = new double[8];

    private int count;

    /** Adds a stretch, joining it to the one before if they touch. */
    void add(double from, double to) {
        if (count > 0 && from <= ends[count - 1]) {
            ends[count - 1] = Math.max(ends[count - 1], to);
            return;
        }
        ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
        ends[count++] = from;
        ends[count++] = to;
    }

    int size() {
        return count / 2;
    }

    double from(int i) {
        return ends[2 * i];
    }

    double to(int i) {
        return ends[2 * i + 1];
    }

    /** Returns what lies between two limits: each root once, and each stretch by its two ends. */
    double[] between(double low, double high) {
        DoubleStream.Builder places = DoubleStream.builder();
        for (int i = 0; i < size(); i++) {
            double from = Math.max(from(i), low);
            double to = Math.min(to(i), high);
            if (from <= to) {
                places.add(from + 0.0);
            }
            if (from < to) {
                places.add(to + 0.0);
            }
        }
        return places.build().toArray();
    }
}
