package dev.batten.surface.scattered;

import static dev.batten.surface.scattered.Survey.FRANKE;
import static dev.batten.surface.scattered.Survey.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Methods;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.ScatteredPoints;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.FormData;
import dev.batten.surface.Surface;
import dev.batten.surface.internal.store.StoredSurfaces;
import dev.batten.testing.Convergence;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 12, shrinking = ShrinkingMode.OFF)
class TriangulatedTest {
    private static double rough(double x, double y) {
        return Math.sin(1e3 * x + 1e4 * y);
    }

    /** Layouts in which rounded predicates fail: sites on lines and circles, exactly or nearly, and far from zero. */
    private static List<Survey> awkward(long seed) {
        Random random = new Random(seed);
        double angle = random.nextDouble();
        Survey lattice = Survey.lattice(random.nextInt(2, 7));
        Survey circle = Survey.circle(random.nextInt(3, 30));
        return List.of(
                Survey.random(random.nextInt(3, 30), seed),
                lattice,
                lattice.moved((x, y) -> 5e5 + 0.1 * x, (x, y) -> 4e6 + 0.3 * y),
                turned(lattice, angle),
                circle,
                circle.plus(circle.moved((x, y) -> x / 2, (x, y) -> y / 2)).plus(Survey.of(1, k -> 0, k -> 0)),
                Survey.lattice(2).plus(Survey.of(30, k -> random.nextInt(-3, 4), k -> random.nextInt(-3, 4))),
                Survey.lattice(2)
                        .plus(Survey.of(
                                20,
                                k -> 0.5 + random.nextInt(5) * Math.ulp(0.5),
                                k -> 0.5 + random.nextInt(5) * Math.ulp(0.5))),
                Survey.of(20, k -> k, k -> k == 7 ? 1 : 0));
    }

    private static Survey turned(Survey sites, double angle) {
        return sites.moved(
                (x, y) -> Math.cos(angle) * x - Math.sin(angle) * y,
                (x, y) -> Math.sin(angle) * x + Math.cos(angle) * y);
    }

    private static Surface fit(String name, Survey sites, DoubleBinaryOperator f) {
        return Methods.parseScattered(name + ":scale=none").fit(sites.exact(f));
    }

    @Property(seed = "1")
    void noSiteIsInsideTheCircleOfATriangle(@ForAll long seed) {
        for (Survey sites : awkward(seed)) {
            Surface surface = fit("linear", sites, TriangulatedTest::rough);
            FormData stored = StoredSurfaces.store(surface);
            BigDecimal[] x =
                    Arrays.stream(stored.array("x")).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
            BigDecimal[] y =
                    Arrays.stream(stored.array("y")).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
            int[] corners = Arrays.stream(stored.array("triangles"))
                    .mapToInt(c -> (int) c)
                    .toArray();
            for (int t = 0; t < corners.length; t += 3) {
                for (int site = 0; site < x.length; site++) {
                    assertTrue(inCircle(x, y, Arrays.copyOfRange(corners, t, t + 3), site) <= 0);
                }
            }
            // Restoring checks that the triangles turn left, use every site and cover the hull once.
            assertArrayEquals(sites.values(TriangulatedTest::rough), sites.values(StoredSurfaces.restore(stored)), 0);
        }
    }

    private static int inCircle(BigDecimal[] x, BigDecimal[] y, int[] corners, int site) {
        BigDecimal[] u =
                Arrays.stream(corners).mapToObj(c -> x[c].subtract(x[site])).toArray(BigDecimal[]::new);
        BigDecimal[] v =
                Arrays.stream(corners).mapToObj(c -> y[c].subtract(y[site])).toArray(BigDecimal[]::new);
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = 0; k < 3; k++) {
            BigDecimal cross =
                    u[(k + 1) % 3].multiply(v[(k + 2) % 3]).subtract(u[(k + 2) % 3].multiply(v[(k + 1) % 3]));
            sum = sum.add(u[k].pow(2).add(v[k].pow(2)).multiply(cross));
        }
        return sum.signum();
    }

    @Property(seed = "2")
    void nearestTakesTheNearestSiteInsideAndOut(@ForAll long seed) {
        for (Survey sites : awkward(seed)) {
            Surface nearestX = fit("nearest", sites, (x, y) -> x).withExtrapolation(Extrapolation.CLAMP);
            Surface nearestY = fit("nearest", sites, (x, y) -> y).withExtrapolation(Extrapolation.EXTEND);
            Random random = new Random(seed);
            for (int k = 0; k < 50; k++) {
                double x = nearestX.domainX().from() + nearestX.domainX().length() * random.nextDouble(-1, 2);
                double y = nearestX.domainY().from() + nearestX.domainY().length() * random.nextDouble(-1, 2);
                double least = Arrays.stream(sites.values((u, v) -> Math.hypot(u - x, v - y)))
                        .min()
                        .orElseThrow();
                assertEquals(least, Math.hypot(nearestX.value(x, y) - x, nearestY.value(x, y) - y), 1e-14);
            }
        }
    }

    @Property(seed = "3")
    void everyPointBetweenTwoSitesIsInsideAndWithinTheData(@ForAll long seed) {
        for (Survey sites : awkward(seed)) {
            Surface surface = fit("linear", sites, TriangulatedTest::rough);
            assertEquals(0, Survey.overshoot(surface, sites.exact(TriangulatedTest::rough)));
        }
    }

    @Property(seed = "4")
    void theBorderOfATurnedLatticeJoinsNeighbours(@ForAll long seed) {
        double angle = new Random(seed).nextDouble(0.1, 1.4);
        Survey lattice = Survey.lattice(12);
        Survey sites = turned(lattice, angle);
        double[] z = lattice.values((x, y) -> Math.rint(11 * x) % 2);
        Surface surface = Methods.scatteredLinear().fit(ScatteredPoints.of(sites.x(), sites.y(), z));
        for (double out : new double[] {0, -0.2}) {
            Survey border = turned(Survey.of(11, k -> (k + 0.5) / 11, k -> out), angle);
            Surface reaching = surface.withExtrapolation(out == 0 ? Extrapolation.ERROR : Extrapolation.CLAMP);
            for (double value : border.values(reaching)) {
                assertEquals(0.5, value, 1e-12);
            }
        }
    }

    @Example
    void aLatticeHasAllItsDiagonalsOneWayAndSlopesFromTheGreaterSide() {
        Surface surface = fit("linear", Survey.lattice(9), (x, y) -> 64 * x * y);
        Survey centres = Survey.lattice(8).moved((x, y) -> (7 * x + 0.5) / 8, (x, y) -> (7 * y + 0.5) / 8);
        assertArrayEquals(centres.values((x, y) -> 64 * x * y - 0.25), centres.values(surface), 1e-12);

        Surface bowl = fit("linear", Survey.lattice(3), (x, y) -> square(x) + square(y));
        assertEquals(1.5, bowl.derivative(0.5, 0.25, 1, 0));
        assertEquals(1.5, bowl.derivative(0.5, 0.5, 0, 1));
        assertEquals(1.5, bowl.derivative(1, 0.25, 1, 0));
        assertEquals(1.5, fit("nearest", Survey.lattice(3), (x, y) -> x + 2 * y).value(0.25, 0.25));
    }

    @Example
    void linearIsOfSecondOrderAndNearestOfFirst() {
        Survey queries = Survey.random(2000, 5);
        for (String name : List.of("nearest", "linear")) {
            double order =
                    Convergence.order(cells -> queries.error(fit(name, Survey.lattice(cells + 1), FRANKE), FRANKE), 32);
            assertEquals(name.equals("linear") ? 2 : 1, order, 0.1);
        }
    }

    @Example
    void slicesAndIntegralsFollowTheSurface() {
        Survey sites = Survey.lattice(2).plus(Survey.random(80, 6)).moved((x, y) -> 8 * x, (x, y) -> y);
        Surface surface = Methods.scatteredLinear().fit(sites.exact((x, y) -> FRANKE.applyAsDouble(x / 8, y)));
        double sum = 0;
        for (int k = 0; k < 500; k++) {
            double y = 0.2 + (k + 0.5) / 1000;
            Spline slice = surface.sliceAtY(y);
            assertEquals(surface.value(3, y), slice.value(3), 1e-14);
            assertEquals(surface.value(3, y), surface.sliceAtX(3).value(y), 1e-14);
            sum += slice.integral(1, 7) / 1000;
        }
        // The midpoint rule's own error.
        assertEquals(sum, surface.integral(1, 7, 0.2, 0.7), 2e-6);
        assertEquals(-sum, surface.integral(7, 1, 0.2, 0.7), 2e-6);
    }

    @Example
    void outsideTheHullIsOutsideTheDomain() {
        Survey triangle = new Survey(new double[] {0, 1, 0}, new double[] {0, 0, 1});
        Surface surface = fit("linear", triangle, (x, y) -> 2 * x);
        assertThatThrownBy(() -> surface.value(0.75, 0.5))
                .isInstanceOf(OutOfDomainException.class)
                .hasMessageStartingWith("y = 0.5 is outside the domain [0.0, 0.25]");
        assertThatThrownBy(
                        () -> fit("nearest", triangle, TriangulatedTest::rough).value(0.75, 0.5))
                .hasMessageContaining("convex hull");
        assertThatThrownBy(() -> surface.integral(0, 1, 0, 1)).isInstanceOf(OutOfDomainException.class);
        assertEquals(Double.NaN, surface.withExtrapolation(Extrapolation.NAN).integral(0, 1, 0, 1));

        Surface held = surface.withExtrapolation(Extrapolation.CLAMP);
        assertEquals(1, held.value(1, 1), 1e-15);
        assertEquals(-1, held.derivative(1, 1, 0, 1), 1e-15);
        assertEquals(2, held.value(Double.POSITIVE_INFINITY, -1));
        assertThatThrownBy(() -> held.integral(0, 1, 0, 1)).hasMessageContaining("use smooth");
        assertThatThrownBy(() -> surface.withExtrapolation(Extrapolation.LINEAR).value(1, 1))
                .hasMessageContaining("use thin-plate or smooth");
        assertThatThrownBy(
                        () -> fit("nearest", triangle, TriangulatedTest::rough).sliceAtX(0.5))
                .hasMessageContaining("Use linear");
    }

    @Example
    void storedTrianglesAreKeptWhicheverWayTheirTiesWentAndDamageIsRefused() {
        FormData square = new FormData("triangles-linear")
                .put("weight-y", 1)
                .put("x", new double[] {0, 1, 1, 0})
                .put("y", new double[] {0, 0, 1, 1})
                .put("z", new double[] {0, 0, 1, 0});
        assertEquals(
                0.5,
                StoredSurfaces.restore(square.put("triangles", new double[] {0, 1, 2, 0, 2, 3}))
                        .value(0.5, 0.5));
        assertEquals(
                0,
                StoredSurfaces.restore(square.put("triangles", new double[] {0, 1, 3, 1, 2, 3}))
                        .value(0.5, 0.5));
        for (double[] damaged : new double[][] {
            {},
            {0, 1, 2},
            {0, 1, 2, 0, 2},
            {0, 1, 2, 0, 2, 4},
            {0, 2, 1, 0, 3, 2},
            {0, 1, 2, 0, 1, 3},
            {0, 1, 2, 0, 1, 2}
        }) {
            assertThatThrownBy(() -> StoredSurfaces.restore(square.put("triangles", damaged)))
                    .hasMessageContaining("Restore it from a copy");
        }
        assertThat(StoredSurfaces.store(fit("nearest", Survey.lattice(2), TriangulatedTest::rough))
                        .kind())
                .isEqualTo("triangles-nearest");
    }
}
