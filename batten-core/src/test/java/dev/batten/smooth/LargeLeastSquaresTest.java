package dev.batten.smooth;

import static dev.batten.testing.Convergence.map;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.BSpline;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Many samples on few knots are reduced in blocks, which must keep the accuracy of rotations. */
@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class LargeLeastSquaresTest {
    @Property(seed = "1")
    void theResidualsAreOrthogonalToEveryBSpline(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = Awkward.abscissas(random, 5000);
        double[] w = random.doubles(x.length, 0.01, 100).toArray();
        double[] y = random.doubles(x.length, 5, 6).toArray();
        int degree = random.nextInt(1, 6);
        // Some knots lie on samples, and one span holds a single sample.
        double[] knots = {x[700], x[701], x[2000] / 2 + x[2001] / 2, x[2256], x[4000]};
        SmoothingFit fit = Methods.leastSquares()
                .withKnots(knots)
                .withDegree(degree)
                .smooth(Samples.of(x, y).withWeights(w));
        BSpline spline = (BSpline) fit.spline();
        double[] residuals = fit.residuals();
        double[] products = new double[spline.coefficients().length];
        for (int i = 0; i < x.length; i++) {
            assertEquals(y[i] - spline.value(x[i]), residuals[i], 1e-12);
            double[] basis = spline.activeBasis(x[i], 0);
            for (int j = 0; j <= degree; j++) {
                products[spline.firstActive(x[i]) + j] += w[i] * basis[j] * residuals[i];
            }
        }
        assertArrayEquals(
                new double[products.length], products, 1e-14 * Arrays.stream(w).sum());
    }

    /** The normal equations would lose twice the digits here: the B-splines of degree 15 have a condition near 10⁴. */
    @Property(seed = "2")
    void aPolynomialOfHighDegreeGivesItsCoefficientsBack(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] knots = new double[32];
        Arrays.fill(knots, 16, 32, 1);
        BSpline truth = BSpline.of(15, knots, random.doubles(16, -1, 1).toArray());
        double[] x = Awkward.evenly(0, 1, 6000);
        BSpline fit = Methods.leastSquares().withDegree(15).fit(x, map(x, truth));
        assertArrayEquals(truth.coefficients(), fit.coefficients(), 1e-10);
    }
}
