package dev.batten.spark;

import static dev.batten.spark.LocalSpark.row;
import static dev.batten.spark.LocalSpark.table;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.PenalisedMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys of smooth, and its standard errors. */
class SmoothingTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] x = IntStream.range(0, 40).asDoubleStream().toArray();
    private final double[] w = random.doubles(40, 0.5, 2).toArray();
    private final double[] y = Arrays.stream(x)
            .map(at -> Math.sin(at * Math.PI / 12) + (at == 30 ? 5 : 0.1 * random.nextGaussian()))
            .toArray();

    private Dataset<Row> data() {
        List<Row> rows = new ArrayList<>(List.of(row(12.0, 1e6, 0.0)));
        IntStream.range(0, 40).forEach(i -> rows.add(row(x[i], y[i], w[i])));
        return table("x double, y double, w double", rows);
    }

    @ParameterizedTest
    @ValueSource(strings = {"outliers=resist,period=24", "noise=correlated,degree=5"})
    void rowsAndModelsHaveTheValuesAndErrorsOfTheCore(String options) {
        PenalisedFit fit = ((PenalisedMethod) Methods.parse("smooth:" + options))
                .smooth(Samples.of(x, y).withWeights(w));
        double error = fit.band().orElseThrow().standardError(12.5);
        GroupedSplines splines = GroupedSplines.of("x", "y")
                .withWeights("w")
                .withMethod("smooth:" + options)
                .withStandardErrors(true);

        Dataset<Row> resampled = splines.resample(data(), 12.5);
        assertThat(resampled.columns()).containsExactly("x", "y", "y_se");
        assertEquals(
                row(12.5, fit.spline().value(12.5), error),
                resampled.collectAsList().get(1));
        assertEquals(
                row(error, error),
                splines.fit(data())
                        .select(
                                SplineFunctions.standardError(col("y"), lit(12.5)),
                                expr("batten_standard_error(batten_with_extrapolation(y, 'nan'), 12.5)"))
                        .first());
    }

    @Test
    void overATimeThePeriodHasAUnit() {
        Dataset<Row> hourly = data().withColumn("x", expr("timestamp_seconds(3600 * x)"));
        GroupedSplines splines = GroupedSplines.of("x", "y").withWeights("w");
        Row found = splines.withMethod("smooth:period=1d,outliers=resist")
                .fit(hourly)
                .selectExpr(
                        "batten_value(y, timestamp_seconds(3600 * 246))",
                        "batten_standard_error(y, timestamp_seconds(0))")
                .first();
        assertEquals(1, found.getDouble(0), 0.1);
        assertThat(found.isNullAt(1)).isTrue();
        assertThatThrownBy(() -> splines.withMethod("smooth:period=1d").fit(data()))
                .hasMessageContaining("x is numeric");
        assertThatThrownBy(() -> splines.withStandardErrors(true).fit(data()))
                .hasMessageContaining("no standard errors");
    }
}
