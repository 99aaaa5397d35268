package dev.batten.smooth;

import static dev.batten.smooth.Noisy.smooth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.smooth.internal.notes.FitNotes;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** {@code outliers=resist}. */
@PropertyDefaults(tries = 6, shrinking = ShrinkingMode.OFF)
class OutliersTest {
    @Example
    void aSpikeOnALineIsNamedAndRejected() {
        double[] y = {
            9.86, 10.41, 11.04, 11.45, 12.05, 12.58, 12.86, 53.6, 13.94, 14.71, 15.07, 15.45, 16.02, 16.52, 17.03
        };
        Samples samples = Samples.of(Awkward.evenly(0, 14, 15), y);
        PenalisedFit fit = smooth("outliers=resist", samples);
        assertThat(fit.rejected()).containsExactly(7);
        assertEquals(13.5, fit.spline().value(7), 0.15);
        assertEquals(53.6 - fit.spline().value(7), fit.residuals()[7]);
        assertEquals(0, fit.leverages()[7]);
        assertThat(FitNotes.grossOutlier(Methods.smooth().smooth(samples))).hasValue(7);
    }

    @Property(seed = "1")
    void theFitIsThatOfTheOtherReadingsOverTheWholeDomain(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        // Unsorted, with two readings at most x. The first and the last x have one each, and it is wild.
        double[] x = IntStream.range(0, 62)
                .mapToDouble(i -> i < 2 ? i : (1 + i * 7 % 30) / 31.0)
                .toArray();
        double[] w = random.doubles(62, 0.5, 2).toArray();
        int inner = random.nextInt(2, 62);
        for (String variant :
                List.of("degree=3", "degree=5", "period=1.1", "period=0.55,degree=5", "shape=increasing")) {
            double[] y = new double[62];
            Arrays.setAll(
                    y,
                    i -> Math.sin(x[i] * (variant.contains("period") ? 4 * Math.PI / 1.1 : 2))
                            + random.nextDouble(-0.1, 0.1));
            y[0] = -9999;
            y[1] = 9.97e36;
            y[inner] += 2;
            PenalisedFit fit = smooth(variant + ",outliers=resist", Samples.tidy(x, y, w));
            assertThat(fit.rejected()).as(variant).containsExactly(0, 1, inner);
            int[] kept = IntStream.range(2, 62).filter(i -> i != inner).toArray();
            PenalisedFit clean =
                    smooth(variant + ",by=reml", Samples.tidy(pick(x, kept), pick(y, kept), pick(w, kept)));
            Spline spline = fit.spline();
            double[] inside = Awkward.evenly(1 / 31.0, 30 / 31.0, 99);
            assertArrayEquals(clean.spline().values(inside), spline.values(inside), 1e-7, variant);
            assertEquals(clean.rss(), fit.rss(), 1e-7, variant);
            assertEquals(0, spline.domain().from());
            if (!variant.equals("degree=5")) {
                Spline beyond = variant.contains("period")
                        ? clean.spline()
                        : clean.spline().withExtrapolation(Extrapolation.LINEAR);
                double[] ends = {0, 0.01, 0.99, 1};
                assertArrayEquals(beyond.values(ends), spline.values(ends), 1e-7, variant);
            }
            assertEquals(spline.derivativeFromLeft(1 / 31.0, 1), spline.derivative(1 / 31.0, 1), 1e-9, variant);
            assertThat(spline.shape().isIncreasing())
                    .isEqualTo(
                            variant.contains("shape") || clean.spline().shape().isIncreasing());
            assertThat(fit.standardErrors()[0]).isBetween(0.005, 0.2);
        }
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    @Example
    void aBadReplicateIsFoundThoughItsMeanLooksSound() {
        SplittableRandom random = new SplittableRandom(2);
        double[] x = IntStream.range(0, 40).mapToDouble(i -> i % 8).toArray();
        double[] y = Arrays.stream(x)
                .map(at -> Math.sqrt(at) + random.nextDouble(-0.1, 0.1))
                .toArray();
        y[11] += 3;
        y[27] -= 3;
        assertThat(smooth("outliers=resist", Samples.tidy(x, y)).rejected()).containsExactly(11, 27);
        assertThat(FitNotes.grossOutlier(Methods.smooth().smooth(Samples.tidy(x, y)))
                        .orElseThrow())
                .isIn(11, 27);
    }

    @Example
    void burstsAndSpikesOnExactDataAreFound() {
        Samples noisy = Noisy.at(Awkward.evenly(0, 1, 40), at -> Math.sin(5 * at), 0.1, new SplittableRandom(3));
        for (Samples samples : List.of(noisy, Noisy.even(at -> 0, 40), Noisy.even(Math::exp, 40))) {
            double[] y = samples.y();
            Arrays.fill(y, 20, 23, -999);
            assertThat(smooth("outliers=resist", Noisy.withY(samples, y)).rejected())
                    .containsExactly(20, 21, 22);
        }
    }

    @Example
    void soundReadingsAreKept() {
        SplittableRandom random = new SplittableRandom(4);
        int rejected = 0;
        for (int run = 0; run < 40; run++) {
            rejected += smooth("outliers=resist", Noisy.sine(random, 50)).rejected().length;
        }
        assertThat(rejected).isLessThanOrEqualTo(4);
        double[] x = Awkward.evenly(0, 1, 200);
        for (Samples samples : List.of(
                Noisy.at(x, at -> Math.rint(2 * Math.sin(5 * at) + 0.15 * random.nextGaussian()), 0, random),
                Noisy.at(x, at -> at > 0.5 ? 1 : 0, 0.001, random),
                Noisy.even(at -> Math.exp(5 * at), 40),
                Noisy.even(Math::exp, 4))) {
            assertThat(smooth("outliers=resist", samples).rejected()).isEmpty();
            assertThat(FitNotes.grossOutlier(Methods.smooth().smooth(samples))).isEmpty();
        }
    }
}
