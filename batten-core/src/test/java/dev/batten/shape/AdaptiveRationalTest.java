package dev.batten.shape;

import static dev.batten.testing.Convergence.largestError;
import static dev.batten.testing.Convergence.sample;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Spline;
import dev.batten.interpolate.End;
import dev.batten.testing.Awkward;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Schaback's three examples, and the data that his theory leaves out. */
class AdaptiveRationalTest {
    @Example
    void figure1ASteepStep() {
        double slope = 100.0 / 2501;
        assertFigure(x -> Math.atan(100 * x - 50), slope, slope, "rrrcrrr", 0.5794, 0.6435);
    }

    @Example
    void figure2ASharpPeak() {
        double slope = 100.0 / 676;
        assertFigure(x -> 1 / (100 * x * x - 100 * x + 26), slope, -slope, "rcrcr", 0.4155, 0.4217);
    }

    @Example
    void figure3ACircularArc() {
        DoubleUnaryOperator arc = x -> Math.sqrt(0.5001 * 0.5001 - (x - 0.5) * (x - 0.5)) - 0.0001;
        assertFigure(arc, 49.99750018748845, -49.99750018748845, "rrrrrrrrrr", 0.05895, 0.7376);
    }

    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void dataWithManyCollinearSamplesStillGetASmoothCurve(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(4, 20);
        double[] x = Awkward.mildAbscissas(random, n);
        double[] y = new double[n];
        double secant = 0;
        for (int i = 1; i < n; i++) {
            secant += random.nextInt(-1, 2) * Math.pow(10, random.nextDouble(-3, 0));
            y[i] = y[i - 1] + secant * (x[i] - x[i - 1]);
        }
        Spline spline = Methods.adaptiveRational().fit(x, y);
        for (int i = 1; i + 1 < n; i++) {
            assertEquals(spline.derivativeFromLeft(x[i], 1), spline.derivative(x[i], 1), 1e-12);
            double curvature = spline.derivative(x[i], 2);
            assertEquals(curvature, spline.derivativeFromLeft(x[i], 2), 1e-12 * (1 + Math.abs(curvature)));
        }
    }

    @Example
    void onStrictlyConvexDataItIsTheConvexRationalCubic() {
        Samples samples = sample(x -> 1 / (x + 0.05) + x * x, 9);
        double[] xs = Awkward.dense(samples.x(), 7);
        String ends = ":left=slope(-400),right=slope(1.1)";
        assertArrayEquals(
                Methods.parse("rational-cubic-c2" + ends).fit(samples).values(xs),
                Methods.parse("adaptive-rational" + ends).fit(samples).values(xs),
                1e-12);
    }

    @Example
    void meetsAGivenCurvatureOfEitherSign() {
        for (double curvature : new double[] {-3, 0, 7}) {
            Spline spline = Methods.adaptiveRational()
                    .withRight(End.curvature(curvature))
                    .fit(sample(Math::exp, 5));
            assertEquals(curvature, spline.derivative(1, 2), 1e-12);
        }
    }

    @Property(seed = "21", tries = 300, shrinking = ShrinkingMode.OFF)
    void subnormalValuesMayLieBesideOrdinaryOnes(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(8, 0, 40).sorted().toArray();
        double[] y = random.doubles(8, -1e-320, 1e-320).toArray();
        y[0] = 0.8;
        y[1] = 0.07;
        Spline spline = Methods.adaptiveRational().fit(x, y);
        for (int i = 1; i < 7; i++) {
            assertEquals(spline.derivativeFromLeft(x[i], 1), spline.derivative(x[i], 1), 1e-9 / (x[1] - x[0]));
        }
    }

    private static void assertFigure(
            DoubleUnaryOperator f, double left, double right, String pieces, double error, double cubicError) {
        Samples samples = sample(f, pieces.length());
        String ends = ":left=slope(" + left + "),right=slope(" + right + ")";
        Spline spline = Methods.parse("adaptive-rational" + ends).fit(samples);
        StringBuilder kinds = new StringBuilder();
        for (int i = 0; i < pieces.length(); i++) {
            kinds.append(spline.derivative((i + 0.4) / pieces.length(), 4) == 0 ? 'c' : 'r');
        }
        assertEquals(pieces, kinds.toString());
        // Four figures, of a maximum found by sampling.
        assertEquals(error, largestError(spline, f), 6e-4 * error);
        assertEquals(cubicError, largestError(Methods.parse("cubic" + ends).fit(samples), f), 6e-4 * cubicError);
    }
}
