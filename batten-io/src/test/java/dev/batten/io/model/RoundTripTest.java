package dev.batten.io.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.curve.CurveMethod;
import dev.batten.data.Grid;
import dev.batten.data.Samples;
import dev.batten.data.ScatteredPoints;
import dev.batten.function.Extrapolation;
import dev.batten.function.Method;
import dev.batten.function.PiecewisePolynomial;
import dev.batten.function.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundTripTest {
    private static double[] positions(SplittableRandom random, int count, int mostExponent) {
        double[] x = new double[count];
        boolean even = random.nextBoolean();
        x[0] = random.nextBoolean() ? 0 : 1.7e9;
        for (int i = 1; i < count; i++) {
            x[i] = x[i - 1] + (even ? 1 : random.nextDouble(0.1, 3));
        }
        int exponent = random.nextInt(-mostExponent, mostExponent + 1);
        return Arrays.stream(x).map(value -> Math.scalb(value, exponent)).toArray();
    }

    private static double[] values(SplittableRandom random, int count) {
        double size = Math.scalb(1.0, random.nextInt(-600, 601));
        boolean convex = random.nextBoolean();
        double[] y = new double[count];
        Arrays.setAll(y, i -> size * (convex ? Math.pow(3, i) : random.nextInt(4) == 0 ? -0.0 : random.nextGaussian()));
        return y;
    }

    private static void assertReadsBack(Model model) {
        String text = Models.text(model);
        Model read = Models.read(text);

        assertThat(Probes.of(read)).as(text).isEqualTo(Probes.of(model));
        assertThat(Models.text(read)).isEqualTo(text);
    }

    @Property(tries = 12, seed = "7")
    void everyMethodReadsBackBitForBit(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        double[] x = positions(random, random.nextInt(2, 12), 60);
        double[] y = values(random, x.length);
        double[] lines = positions(random, random.nextInt(2, 7), 60);
        Grid grid = Grid.of(x, lines, values(random, x.length * lines.length));
        Extrapolation outside = List.of(Extrapolation.values()).get(random.nextInt(Extrapolation.values().length));
        double[][] points = new double[x.length][];
        Arrays.setAll(points, i -> random.doubles(3).toArray());
        List<Supplier<Model>> fits = new ArrayList<>();
        for (MethodInfo info : Methods.catalogue()) {
            Method method = Methods.parse(info.name());
            Samples plain = Samples.of(x, y);
            for (Samples samples :
                    List.of(plain, plain.withSlopes(y), plain.withSlopes(y).withCurvatures(y))) {
                fits.add(() -> Models.of(method.fit(samples).withExtrapolation(outside)));
            }
            fits.add(() -> Models.of(new CurveMethod()
                    .withMethod(method)
                    .withClosed(seed % 2 == 0)
                    .fit(points)));
        }
        for (MethodInfo info : Methods.surfaceCatalogue()) {
            fits.add(() -> Models.of(Methods.parseSurface(info.name()).fit(grid).withExtrapolation(outside)));
        }
        for (MethodInfo info : Methods.scatteredCatalogue()) {
            fits.add(() -> Models.of(Methods.parseScattered(info.name())
                    .fit(ScatteredPoints.of(x, y, x))
                    .withExtrapolation(outside)));
        }

        List<Model> models =
                fits.stream().flatMap(fit -> Models.unlessRefused(fit).stream()).toList();

        assertThat(models).hasSizeGreaterThan(Methods.catalogue().size());
        models.forEach(RoundTripTest::assertReadsBack);
    }

    @Property(tries = 60, seed = "7")
    void highDegreesReadBackAtExtremeScales(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        double[] x = positions(random, 12, 300);
        Spline sum = Methods.parse("bspline:degree=" + random.nextInt(4, 8)).fit(x, values(random, x.length));

        assertReadsBack(Models.of(sum));
        assertReadsBack(Models.of(PiecewisePolynomial.from(sum)));
    }

    @Property(tries = 50, seed = "7")
    void everyFiniteDoubleKeepsItsBits(@ForAll long seed) {
        double[] row = new SplittableRandom(seed)
                .longs(9)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        for (double value : List.of(row[0], row[1] * 0, Double.MIN_VALUE, Double.MAX_VALUE, Double.MIN_NORMAL)) {
            Model model = Models.of(Methods.previous().fit(new double[] {0, 1}, new double[] {value, -value}));
            Spline read = Models.splines(Models.read(Models.text(model))).get(0);
            assertThat(Double.doubleToRawLongBits(read.value(0))).isEqualTo(Double.doubleToRawLongBits(value));
            assertThat(Double.doubleToRawLongBits(read.value(1))).isEqualTo(Double.doubleToRawLongBits(-value));
        }
    }
}
