package dev.batten.shape.internal.manni;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.shape.internal.manni.ManniTension.Limit;
import dev.batten.shape.internal.slopes.Dips;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The projections of Manni (2001). */
class ManniTensionTest {
    private static final double[] X = {-0.8, -0.6, -0.4, -0.2, -0.04, 0.04, 0.2, 0.4, 0.6, 0.8};

    @Example
    void projectingEveryConvexIntervalGivesThePrintedRatiosOfExample1() {
        double[] start = {0.9875, 0.9749, 0.9313, 0.8247, 1, 0.6531, 0.9388, 0.9736, 0.9783};
        double[] end = {0.9890, 0.9792, 0.9359, 0.6270, 1, 0.8257, 0.9345, 0.9745, 0.9849};
        for (int i = 0; i < start.length; i++) {
            ManniInterval interval = i < 5 ? example1(i) : example1(i).negated();
            assertEquals(i != 4, interval.isConvex());
            ManniTension tension = i == 4 ? interval.increasingTension() : interval.convexProjection();
            // The paper cuts its figures off after four places.
            assertEquals(start[i], tension.start(), 1.1e-4);
            assertEquals(end[i], tension.end(), 1.1e-4);
            assertEquals(
                    ManniTension.NONE, i == 4 ? tension : interval.convexTension(), "her algorithm needs no tension");
        }
    }

    @Example
    void figures41And42() {
        ManniTension monotone = new ManniInterval(1.0 / 3, 0, 0.75, 9, 9).increasingTension();
        assertEquals(0.7906, monotone.start(), 5e-5);
        assertEquals(0.5, monotone.end(), 1e-15);
        ManniTension convex = new ManniInterval(1, 0, 2, 0, 9).convexTension();
        assertEquals(0.7113, convex.start(), 5e-5);
        assertEquals(0.3505, convex.end(), 5e-5);
    }

    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void noAllowedPointIsNearerThanTheProjection(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] c =
                random.doubles(8, -1.5, 1.5).map(power -> Math.pow(10, power)).toArray();
        Limit one = new Limit(c[0], 0, c[1], 0);
        Limit other = new Limit(c[2], 0, c[3], 0);
        assertNearest(ManniTension.nearest(one, other), at -> Math.max(one.load(at), other.load(at)) <= 1 + 1e-15);
        Limit curved = new Limit(c[4], c[5], c[6], c[7]);
        ManniTension most = new ManniTension(Math.min(1, c[0]), Math.min(1, c[1]));
        assertNearest(
                ManniTension.nearest(most, curved),
                at -> curved.load(at) <= 1 + 1e-15 && at.start() <= most.start() && at.end() <= most.end());
    }

    private static void assertNearest(ManniTension found, Predicate<ManniTension> inRegion) {
        double floor = Dips.largestSafe(shared -> !inRegion.test(new ManniTension(shared, shared))) / 2;
        assertTrue(inRegion.test(found) && Math.min(found.start(), found.end()) >= floor * (1 - 1e-12));
        for (int k = 0; k <= 200; k++) {
            double start = floor * Math.pow(1 / floor, k / 200.0);
            double end = Dips.largestSafe(share -> !inRegion.test(new ManniTension(start, share)));
            double distance = Math.hypot(1 - start, 1 - end);
            assertTrue(end < floor || distance >= Math.hypot(1 - found.start(), 1 - found.end()) - 1e-12);
        }
    }

    /** (1 + c) / (2 - c), with c the cube root of x + 0.0001. */
    private static ManniInterval example1(int i) {
        double gap = X[i + 1] - X[i];
        double[] left = derivatives(X[i]);
        double[] right = derivatives(X[i + 1]);
        return new ManniInterval((right[0] - left[0]) / gap, left[1], right[1], gap * left[2], gap * right[2]);
    }

    private static double[] derivatives(double x) {
        double c = Math.cbrt(x + 1e-4);
        double product = c * (2 - c);
        return new double[] {
            (1 + c) / (2 - c), 1 / (product * product), -4 * (1 - c) / (3 * c * c * Math.pow(product, 3))
        };
    }
}
