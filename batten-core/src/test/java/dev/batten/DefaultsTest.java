package dev.batten;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.data.Grid;
import dev.batten.data.Interval;
import dev.batten.data.Samples;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** On awkward but ordinary data, no method that tunes itself leaves the data's range by more than that range's width. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class DefaultsTest {
    @Property(seed = "1", tries = 1500)
    void curvesStayNearTheirData(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = places(random, random.nextInt(3, random.nextBoolean() ? 9 : 60));
        double[] y = readings(random, x);
        for (String spec : List.of("auto", "adaptive-cubic", "smooth", "smooth:outliers=resist", "auto-knots")) {
            if (x.length > 3 || !spec.equals("auto-knots")) {
                Interval range =
                        Methods.parse(spec).fit(Samples.of(x, y)).shape().range();
                assertNear(
                        y,
                        new double[] {range.from(), range.to()},
                        spec + " on " + Arrays.toString(x) + Arrays.toString(y));
            }
        }
    }

    @Property(seed = "2", tries = 300)
    void smoothedGridsStayNearTheirData(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = places(random, random.nextInt(3, 14));
        double[] y = places(random, random.nextInt(3, 14));
        double[] alongX = readings(random, x);
        double[] alongY = readings(random, y);
        double noise = random.nextInt(3) * 0.1;
        double[] z = new double[x.length * y.length];
        Arrays.setAll(z, k -> alongX[k / y.length] + alongY[k % y.length] + noise * random.nextGaussian());
        double[] values =
                Methods.bicubicSmooth().fit(Grid.of(x, y, z)).gridValues(Awkward.dense(x, 7), Awkward.dense(y, 7));
        assertNear(z, values, Arrays.toString(x) + Arrays.toString(y));
    }

    /** Even, jittered or random, with long gaps or close pairs, from zero or from a clock reading. */
    private static double[] places(SplittableRandom random, int n) {
        int kind = random.nextInt(5);
        double[] x = new double[n];
        x[0] = random.nextBoolean() ? 0 : 1_767_225_600;
        for (int i = 1; i < n; i++) {
            boolean odd = random.nextInt(6) == 0;
            x[i] = x[i - 1]
                    + switch (kind) {
                        case 0 -> 1;
                        case 1 -> random.nextDouble(0.1, 1.1);
                        case 2 -> 1e-4 + random.nextExponential();
                        case 3 -> odd ? random.nextInt(2, 40) : 1;
                        default -> odd ? Math.pow(10, random.nextDouble(-4, -1)) : 1;
                    };
        }
        return x;
    }

    /** Steps, a noisy wave, a random walk, spikes or rounded noise, at an offset. */
    private static double[] readings(SplittableRandom random, double[] x) {
        int kind = random.nextInt(5);
        double offset = new double[] {0, -40, 293, 101_325}[random.nextInt(4)];
        double noise = Math.pow(10, random.nextDouble(-2, 0));
        double[] y = new double[x.length];
        double level = 0;
        for (int i = 0; i < y.length; i++) {
            level = switch (kind) {
                case 0 -> random.nextInt(4) == 0 ? random.nextInt(40) : level;
                case 1 -> Math.sin((x[i] - x[0]) / 2) + noise * random.nextGaussian();
                case 2 -> level + random.nextGaussian();
                case 3 -> random.nextInt(8) == 0 ? random.nextDouble(50) : noise * random.nextDouble();
                default -> Math.rint(2 * random.nextGaussian());
            };
            y[i] = offset + level;
        }
        return y;
    }

    private static void assertNear(double[] data, double[] values, String what) {
        DoubleSummaryStatistics range = Arrays.stream(data).summaryStatistics();
        double slack = range.getMax() - range.getMin() + 8 * Math.ulp(range.getMax());
        DoubleSummaryStatistics reached = Arrays.stream(values).summaryStatistics();
        assertThat(reached.getMin()).as(what).isGreaterThanOrEqualTo(range.getMin() - slack);
        assertThat(reached.getMax()).as(what).isLessThanOrEqualTo(range.getMax() + slack);
    }
}
