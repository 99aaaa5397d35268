package dev.batten.nag;

import static dev.batten.nag.Examples.assertIfail;
import static dev.batten.nag.Examples.numbers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.data.Samples;
import dev.batten.smooth.PenalisedMethod;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The worked example, warnings and error exits of chapter G10. */
class G10Test {
    private static final G10zaResult DATA = G10.g10za('U', Examples.AGE, Examples.PEPTIDE, null);
    private static final double[] FOUR = {0, 1, 2, 3};

    private static G10acResult smooth(char method, double crit, double u, double tol, int maxcal) {
        return G10.g10ac(method, 'W', DATA.xord, DATA.yord, DATA.wwt, crit, u, tol, maxcal);
    }

    @Test
    void g10acGivesItsExample() {
        G10acResult fit = smooth('D', 12, 10000, 0.001, 40);
        assertEquals(0, fit.ifail);
        assertEquals(10.35, fit.rss, 5e-3);
        assertEquals(25, fit.df, 1e-9);
        assertEquals(2.68, fit.rho, 5e-3);
        assertEquals(0.099292, fit.criterionRho, 5e-7);
        assertArrayEquals(Examples.G10AC_YHAT, fit.yhat, 5e-4);
        assertArrayEquals(Examples.G10AC_H, fit.h, 5e-4);
        assertEquals(12.096565, fit.rss + DATA.rss, 5e-7);
        assertEquals(fit.rss, Arrays.stream(fit.res).map(r -> r * r).sum(), 1e-12);
    }

    @Test
    void theColumnsOfCCarryEachPieceToTheNext() {
        G10acResult fit = smooth('d', 12, 10000, 0.001, 40);
        int m = DATA.xord.length - 1;
        for (int i = 0; i < m; i++) {
            double d = DATA.xord[i + 1] - DATA.xord[i];
            double end = ((fit.c[2 * m + i] * d + fit.c[m + i]) * d + fit.c[i]) * d + fit.yhat[i];
            assertEquals(fit.yhat[i + 1], end, 1e-12);
        }
    }

    @Test
    void crossValidationFindsRhoToItsTolerance() {
        Samples samples = Samples.of(DATA.xord, DATA.yord).withWeights(DATA.wwt);
        for (char method : new char[] {'C', 'G'}) {
            G10acResult fit = smooth(method, 0, 10000, 1e-6, 30);
            assertEquals(0, fit.ifail);
            for (double factor : new double[] {1 - 7e-6, 1, 1 + 7e-6}) {
                var near =
                        new PenalisedMethod().withRho(fit.criterionRho * factor).smooth(samples);
                double score = method == 'C' ? near.cv() : near.gcv();
                assertTrue(factor == 1 ? Math.abs(score - fit.crit) < 1e-15 : score > fit.crit, method + " " + factor);
            }
        }
    }

    @Test
    void theLeastScoreBelowTheBoundIsFoundWhenTheLeastOfAllIsAboveIt() {
        double[] x = {0, 1, 2, 3, 4, 5};
        G10acResult fit = G10.g10ac('G', 'U', x, new double[] {1, 4, 4, 4, 1, 8}, null, 0, 1, 1e-4, 40);
        assertEquals(0, fit.ifail);
        assertEquals(9.565, fit.crit, 5e-4);
        assertEquals(0.148, fit.rho, 5e-4);
    }

    @Test
    void noRhoUpToTheBoundScoresLess() {
        double[] x = {0, 1, 2, 3, 4, 5, 6, 7};
        var random = new SplittableRandom(1);
        for (int run = 0; run < 100; run++) {
            double[] y = random.doubles(x.length).toArray();
            double u = Math.pow(10, random.nextDouble(-1, 2));
            boolean generalised = run % 2 == 0;
            G10acResult fit = G10.g10ac(generalised ? 'G' : 'C', 'U', x, y, null, 0, u, 1e-6, 60);
            assertTrue(fit.rho <= u && (fit.ifail == 7) == (fit.rho == u), "run " + run);
            for (double rho = u; rho > 1e-5; rho /= 1.2) {
                // On unit gaps and weights, RHO is 2ρ.
                var other = new PenalisedMethod().withRho(rho / 2).smooth(Samples.of(x, y));
                assertTrue(fit.crit <= (generalised ? other.gcv() : other.cv()) * (1 + 1e-9), "run " + run);
            }
        }
    }

    @Test
    void warningsStillReturnASpline() {
        G10acResult tooFine = smooth('D', 12, 10000, 2e-16, 40);
        assertEquals(5, tooFine.ifail);
        assertArrayEquals(Examples.G10AC_YHAT, tooFine.yhat, 5e-4);

        G10acResult hurried = smooth('G', 0, 10000, 1e-6, 3);
        assertEquals(6, hurried.ifail);
        assertArrayEquals(smooth('G', 0, 10000, 1e-6, 30).yhat, hurried.yhat, 1e-4);
        assertEquals(6, smooth('C', 0, 10000, 1e-14, Integer.MAX_VALUE).ifail);

        G10acResult bounded = smooth('G', 0, 2.6803, 0.001, 40);
        assertEquals(7, bounded.ifail);
        assertEquals(2.6803, bounded.rho);
        assertEquals(25, bounded.df, 1e-3);
    }

    @Test
    void theInterpolantAndTheLineAreServed() {
        G10acResult interpolant = smooth('D', 37, 1000, 0.001, 30);
        assertEquals(0, interpolant.ifail);
        assertArrayEquals(DATA.yord, interpolant.yhat, 1e-12);
        G10acResult line = G10.g10ac('G', 'U', FOUR, FOUR, null, 0, 1000, 0.001, 30);
        assertEquals(7, line.ifail);
        assertArrayEquals(FOUR, line.yhat, 1e-12);
    }

    @Test
    void g10acErrorsCarryTheirNumbers() {
        double[] two = {0, 1};
        assertIfail(1, () -> G10.g10ac('G', 'U', two, two, null, 0, 1000, 0.001, 30));
        assertIfail(1, () -> G10.g10ac('G', 'X', FOUR, FOUR, null, 0, 1000, 0.001, 30));
        assertIfail(1, () -> smooth('X', 12, 1000, 0.001, 30));
        assertIfail(1, () -> smooth('D', 2, 1000, 0.001, 30));
        assertIfail(1, () -> smooth('D', 37.5, 1000, 0.001, 30));
        assertIfail(1, () -> smooth('D', 12, 1000, 1e-17, 30));
        assertIfail(1, () -> smooth('D', 12, 0.001, 0.001, 30));
        assertIfail(1, () -> smooth('D', 12, 1000, 0.001, 2));
        assertIfail(2, () -> G10.g10ac('G', 'W', FOUR, FOUR, FOUR, 0, 1000, 0.001, 30));
        assertIfail(3, () -> G10.g10ac('G', 'U', Examples.AGE, Examples.PEPTIDE, null, 0, 1000, 0.001, 30));
        assertIfail(4, () -> smooth('D', 12, 2.6, 0.001, 30));
    }

    @Test
    void g10zaMergesTiesAndLeavesOutWeightsOfZero() {
        G10zaResult merged = G10.g10za('W', numbers("2 1 2 5"), numbers("1 7 5 9"), numbers("1 2 3 0"));
        assertArrayEquals(numbers("1 2"), merged.xord);
        assertArrayEquals(numbers("7 4"), merged.yord);
        assertArrayEquals(numbers("2 4"), merged.wwt);
        assertEquals(12, merged.rss);

        G10zaResult single = G10.g10za('U', numbers("3 3"), numbers("1 5"), null);
        assertArrayEquals(numbers("3"), single.xord);
        assertArrayEquals(numbers("3"), single.yord);
        assertArrayEquals(numbers("2"), single.wwt);
        assertEquals(8, single.rss);

        assertIfail(1, () -> G10.g10za('U', new double[0], new double[0], null));
        assertIfail(1, () -> G10.g10za('X', FOUR, FOUR, null));
        assertIfail(2, () -> G10.g10za('W', FOUR, FOUR, numbers("1 1 -1 1")));
        assertIfail(2, () -> G10.g10za('W', FOUR, FOUR, new double[4]));
    }
}
