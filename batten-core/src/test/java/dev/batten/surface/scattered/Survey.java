package dev.batten.surface.scattered;

import dev.batten.data.ScatteredPoints;
import dev.batten.surface.Surface;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** Seeded sites in some layout, and measures of a surface through values at them. */
@SuppressWarnings("ArrayRecordComponent") // Surveys are never compared.
record Survey(double[] x, double[] y) {
    static final DoubleBinaryOperator FRANKE = (x, y) -> 0.75 * Math.exp(-(square(9 * x - 2) + square(9 * y - 2)) / 4)
            + 0.75 * Math.exp(-square(9 * x + 1) / 49 - (9 * y + 1) / 10)
            + 0.5 * Math.exp(-(square(9 * x - 7) + square(9 * y - 3)) / 4)
            - 0.2 * Math.exp(-square(9 * x - 4) - square(9 * y - 7));

    static double square(double value) {
        return value * value;
    }

    static Survey of(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
        Survey survey = new Survey(new double[count], new double[count]);
        Arrays.setAll(survey.x, x);
        Arrays.setAll(survey.y, y);
        return survey;
    }

    /** Sites drawn evenly from the unit square. */
    static Survey random(int count, long seed) {
        Random random = new Random(seed);
        return of(count, k -> random.nextDouble(), k -> random.nextDouble());
    }

    static Survey lattice(int side) {
        return of(side * side, k -> Math.floorDiv(k, side) / (side - 1.0), k -> k % side / (side - 1.0));
    }

    static Survey circle(int count) {
        return of(count, k -> Math.cos(2 * Math.PI * k / count), k -> Math.sin(2 * Math.PI * k / count));
    }

    /** Winding tracks that cross the unit square along y. */
    static Survey tracks(int count, int tracks) {
        int each = count / tracks;
        return of(
                count,
                k -> (Math.floorDiv(k, each) + 0.5) / tracks + 0.02 * Math.sin(5.0 * k / each),
                k -> k % each / (each - 1.0));
    }

    Survey moved(DoubleBinaryOperator toX, DoubleBinaryOperator toY) {
        return of(x.length, k -> toX.applyAsDouble(x[k], y[k]), k -> toY.applyAsDouble(x[k], y[k]));
    }

    Survey plus(Survey other) {
        int count = x.length;
        return of(
                count + other.x.length,
                k -> k < count ? x[k] : other.x[k - count],
                k -> k < count ? y[k] : other.y[k - count]);
    }

    double[] values(DoubleBinaryOperator f) {
        double[] z = new double[x.length];
        Arrays.setAll(z, k -> f.applyAsDouble(x[k], y[k]));
        return z;
    }

    ScatteredPoints exact(DoubleBinaryOperator f) {
        return ScatteredPoints.of(x, y, values(f));
    }

    ScatteredPoints noisy(DoubleBinaryOperator f, double sigma) {
        Random random = new Random(x.length);
        return exact((u, v) -> f.applyAsDouble(u, v) + sigma * random.nextGaussian());
    }

    /** Returns the root mean square error at those of these sites that a surface covers. */
    double error(Surface surface, DoubleBinaryOperator truth) {
        double[] squares =
                values((u, v) -> surface.covers(u, v) ? square(surface.value(u, v) - truth.applyAsDouble(u, v)) : -1);
        return Math.sqrt(Arrays.stream(squares).filter(s -> s != -1).average().orElseThrow());
    }

    static double errorInSquare(Surface surface, DoubleBinaryOperator truth) {
        return lattice(61).error(surface, truth);
    }

    /** Returns how far a surface passes its data, in parts of their range, on lines from the sites to a few of them. */
    static double overshoot(Surface surface, ScatteredPoints points) {
        double[] x = points.x();
        double[] y = points.y();
        double least = Arrays.stream(points.z()).min().orElseThrow();
        double greatest = Arrays.stream(points.z()).max().orElseThrow();
        Random random = new Random(1);
        double most = 0;
        for (int trial = 0; trial < 4000; trial++) {
            int from = random.nextInt(x.length);
            int to = trial % 2 == 0 ? x.length - 1 : random.nextInt(x.length);
            double part = random.nextDouble(0.001, 0.999);
            double value = surface.value(x[from] + part * (x[to] - x[from]), y[from] + part * (y[to] - y[from]));
            most = Math.max(most, Math.max(value - greatest, least - value));
        }
        return most / (greatest - least);
    }
}
