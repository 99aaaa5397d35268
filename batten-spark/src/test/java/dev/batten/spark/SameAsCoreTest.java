package dev.batten.spark;

import static dev.batten.spark.LocalSpark.row;
import static dev.batten.spark.LocalSpark.spark;
import static dev.batten.spark.LocalSpark.table;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No tolerance anywhere: rows are compared as text, which tells any two doubles apart. */
class SameAsCoreTest {
    private static final int GROUPS = 3;
    private static final int POINTS = 13;

    /** A method with the derivatives that it needs, on rising convex data with equal gaps, which every method takes. */
    record Case(String spec, int derivatives) {
        static List<Case> catalogue() {
            return Methods.catalogue().stream()
                    .map(MethodInfo::name)
                    .map(Case::of)
                    .toList();
        }

        static Case of(String spec) {
            for (int derivatives = 0; derivatives < 2; derivatives++) {
                try {
                    new Case(spec, derivatives).core(0);
                    return new Case(spec, derivatives);
                } catch (SplineException needsMore) {
                    // Try again with one more derivative.
                }
            }
            return new Case(spec, 2);
        }

        Spline core(int group) {
            Samples samples = Samples.of(tabulate(x -> x), tabulate(x -> y(group, x, 0)));
            samples = derivatives > 0 ? samples.withSlopes(tabulate(x -> y(group, x, 1))) : samples;
            samples = derivatives > 1 ? samples.withCurvatures(tabulate(x -> y(group, x, 2))) : samples;
            return Methods.parse(spec).fit(samples);
        }

        GroupedSplines splines() {
            GroupedSplines splines = GroupedSplines.of("x", "y").withKeys("g").withMethod(spec);
            splines = derivatives > 0 ? splines.withSlopes("dy") : splines;
            return derivatives > 1 ? splines.withCurvatures("d2y") : splines;
        }
    }

    private static double y(int group, double x, int order) {
        double rate = 0.2 + 0.1 * group;
        return StrictMath.pow(rate, order) * StrictMath.exp(rate * x);
    }

    private static double[] tabulate(DoubleUnaryOperator function) {
        return IntStream.range(0, POINTS).asDoubleStream().map(function).toArray();
    }

    /** The samples, and a gap at 4.3 in each group, in random order. One partition saves each method a shuffle. */
    private static Dataset<Row> samples() {
        List<Row> rows = new ArrayList<>();
        for (int g = 0; g < GROUPS; g++) {
            for (int x = 0; x < POINTS; x++) {
                rows.add(row(g, (double) x, y(g, x, 0), y(g, x, 1), y(g, x, 2)));
            }
            rows.add(row(g, 4.3, null, null, null));
        }
        Collections.shuffle(rows, new Random(1));
        return table("g int, x double, y double, dy double, d2y double", rows).coalesce(1);
    }

    private static List<String> text(List<Row> rows) {
        return rows.stream().map(Row::toString).toList();
    }

    @Test
    void everyMethodResamplesAndFills() {
        Dataset<Row> samples = samples();
        for (Case method : Case.catalogue()) {
            List<Row> expected = new ArrayList<>();
            for (int g = 0; g < GROUPS; g++) {
                Spline core = method.core(g);
                for (int tenths = 0; tenths <= 10 * (POINTS - 1); tenths += 7) {
                    expected.add(row(g, tenths / 10.0, core.value(tenths / 10.0)));
                }
                expected.add(row(g, 4.3, core.value(4.3)));
            }
            Dataset<Row> filled =
                    method.splines().fill(samples).where("x = 4.3d").select("g", "x", "y");
            assertThat(text(method.splines()
                            .resample(samples, 0.7)
                            .union(filled)
                            .collectAsList()))
                    .as(method.spec())
                    .containsExactlyInAnyOrderElementsOf(text(expected));
        }
    }

    @Test
    void everyMethodsModelSurvivesParquet(@TempDir Path folder) {
        Dataset<Row> samples = samples();
        List<Row> expected = new ArrayList<>();
        List<Row> models = new ArrayList<>();
        for (Case method : Case.catalogue()) {
            for (Row fitted : method.splines().fit(samples).collectAsList()) {
                models.add(row(method.spec(), fitted.get(0), fitted.get(1)));
            }
            for (int g = 0; g < GROUPS; g++) {
                Spline core = method.core(g);
                expected.add(row(method.spec(), g, core.value(2.6), core.derivative(7, 1), core.integral(0.5, 11)));
            }
        }
        String path = folder.resolve("models").toString();
        table("spec string, g int, y binary", models).write().parquet(path);
        Dataset<Row> stored = spark().read().parquet(path);

        Dataset<Row> byColumns = stored.select(
                col("spec"),
                col("g"),
                SplineFunctions.value(col("y"), lit(2.6)),
                SplineFunctions.derivative(col("y"), lit(7), 1),
                SplineFunctions.integral(col("y"), lit(0.5f), lit(11L)));
        Dataset<Row> bySql = stored.selectExpr(
                "spec", "g", "batten_value(y, 2.6)", "batten_derivative(y, 7, 1)", "batten_integral(y, 0.5, 11)");
        assertThat(text(byColumns.collectAsList())).containsExactlyInAnyOrderElementsOf(text(expected));
        assertThat(text(bySql.collectAsList())).containsExactlyInAnyOrderElementsOf(text(expected));
    }

    @Test
    void weightedTiesGiveTheSameBitsUnderAnyPartitioningAndOrder() {
        Random random = new Random(2);
        int count = 200;
        // Ascending by x and then by y: the order in which ties are merged.
        double[] x =
                IntStream.range(0, count).mapToDouble(i -> Math.floorDiv(i, 10)).toArray();
        double[] y = IntStream.range(0, count)
                .mapToDouble(i -> i % 10 + random.nextDouble())
                .toArray();
        double[] w = random.doubles(count, 0.1, 10).toArray();
        Spline core = Methods.parse("smooth:df=6").fit(Samples.tidy(x, y, w));
        List<Row> rows = new ArrayList<>();
        List<Row> expected = new ArrayList<>();
        for (int g = 0; g < 5; g++) {
            for (int i = 0; i < count; i++) {
                rows.add(row(g, x[i], y[i], w[i]));
            }
            for (int k = 0; k <= 38; k++) {
                expected.add(row(g, k / 2.0, core.value(k / 2.0)));
            }
        }
        GroupedSplines splines = GroupedSplines.of("x", "y")
                .withKeys("g")
                .withMethod("smooth:df=6")
                .withWeights("w");
        for (int partitions : new int[] {1, 3, 7}) {
            Collections.shuffle(rows, random);
            Dataset<Row> data = table("g int, x double, y double, w double", rows);
            data = partitions == 3 ? data.repartition(3, col("g")) : data.repartition(partitions);
            assertThat(text(splines.resample(data, 0.5).collectAsList()))
                    .containsExactlyInAnyOrderElementsOf(text(expected));
        }
    }

    @Test
    void theBenchmarksWindowFillAgreesWithLinear() {
        // The two formulas round differently, on values below 2.
        assertThat(SparkBenchmark.disagreement(SparkBenchmark.readings(spark(), 20)))
                .isLessThan(8 * Math.ulp(1.0));
    }
}
