package dev.batten.spark;

import static dev.batten.spark.LocalSpark.lines;
import static dev.batten.spark.LocalSpark.spark;
import static dev.batten.spark.LocalSpark.sql;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.AutoMethod;
import dev.batten.data.Samples;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class SplineFunctionsTest {
    /** A rise from 0 to 8 in four seconds. */
    private static final Dataset<Row> RAMP = model(
            "values (timestamp'2026-01-01 00:00:00.000001', 0), (timestamp'2026-01-01 00:00:04.000001', 8)", "linear");

    private static Dataset<Row> model(String values, String spec) {
        Dataset<Row> fitted = GroupedSplines.of("x", "m").withMethod(spec).fit(sql(values + " t(x, m)"));
        return spark().createDataFrame(fitted.collectAsList(), fitted.schema());
    }

    @Test
    void ratesAndIntegralsAreInSecondsWithEitherKindOfJavaTime() {
        for (boolean java8 : new boolean[] {true, false}) {
            spark().conf().set("spark.sql.datetime.java8API.enabled", java8);
            assertThat(
                            lines(
                                    RAMP.selectExpr(
                                            "batten_value(m, timestamp'2026-01-01 00:00:00.000002') a",
                                            "batten_derivative(m, timestamp'2026-01-01 00:00:01', 1) b",
                                            "batten_integral(m, timestamp(batten_describe(m).x_min), timestamp(batten_describe(m).x_max)) c")))
                    .containsExactly("2.0E-6|2.0|16.0");
        }
    }

    @Test
    void aModelOfDatesTakesLocalTimes() {
        Dataset<Row> days = model("values (date'2026-03-28', 0), (date'2026-03-30', 172800)", "linear");
        assertThat(lines(days.selectExpr(
                        "batten_value(m, date'2026-03-29') a",
                        "batten_value(m, timestamp_ntz'2026-03-29 12:00') b",
                        "batten_describe(m) c")))
                .containsExactly("86400.0|129600.0|{linear, null, date, error, 2026-03-28, 2026-03-30}");
    }

    @Test
    void nullGivesNull() {
        assertThat(lines(RAMP.selectExpr(
                        "batten_value(m, null) a",
                        "batten_value(null, 1) b",
                        "batten_derivative(m, now(), null) c",
                        "batten_integral(m, now(), null) d",
                        "batten_with_extrapolation(null, 'nan') e",
                        "batten_describe(null) f")))
                .containsExactly("null|null|null|null|null|null");
    }

    @Test
    void extrapolationIsKeptInTheModel() {
        Dataset<Row> wave = model("values (0, 0), (1, 1), (2, 0)", "cubic:ends=periodic");
        assertThat(lines(wave.select(
                        SplineFunctions.value(col("m"), lit(5)).as("a"),
                        SplineFunctions.value(SplineFunctions.withExtrapolation(col("m"), "NAN"), lit(5))
                                .as("b"),
                        SplineFunctions.value(col("m"), lit(Double.NaN)).as("c"),
                        SplineFunctions.describe(col("m"))
                                .getField("extrapolation")
                                .as("d"))))
                .containsExactly("1.0|NaN|NaN|periodic");
    }

    @Test
    void badQueriesAreExplained() {
        fails("batten_value(m, timestamp'2027-01-01')", "outside the model's domain [2025-12-31T23:00:00.000001Z");
        fails("batten_integral(m, timestamp'2026-01-01 00:00:01', timestamp'2027-01-01')", "x = 2026-12-31T23:00:00Z");
        fails("batten_value(m, 1)", "Cast the query to timestamp");
        fails("batten_value(m, '2026-01-01')", "Cast the query to timestamp");
        fails("batten_value(1, 1)", "not a model");
        fails("batten_derivative(m, now(), 1.5)", "Give a whole number");
    }

    @Test
    void aFilterThatSparkMovesBelowAJoinHasARemedy() {
        Dataset<Row> fitted = GroupedSplines.of("x", "y")
                .withKeys("k")
                .fit(sql("values (1, 0, 0), (1, 2, 4), (2, 5, 0), (2, 6, 1), (3, 5, 0), (3, 6, 1) t(k, x, y)"));
        spark().createDataFrame(fitted.collectAsList(), fitted.schema()).createOrReplaceTempView("fitted");
        String query = "select k from fitted join values (1), (3) wanted(k) using (k) where %s > 1";
        assertThatThrownBy(() -> sql(query.formatted("batten_value(y, 1)")).collectAsList())
                .hasStackTraceContaining("nanvl(batten_value(batten_with_extrapolation(model, 'nan'), x), null)");
        assertThat(lines(sql(query.formatted("nanvl(batten_value(batten_with_extrapolation(y, 'nan'), 1), null)"))))
                .containsExactly("1");
    }

    private static void fails(String expression, String cause) {
        assertThatThrownBy(() -> RAMP.selectExpr(expression).collectAsList()).hasStackTraceContaining(cause);
    }

    @Test
    void aModelRemembersWhatAutoChose() {
        String chosen = new AutoMethod()
                .choose(Samples.of(new double[] {0, 1, 2, 3}, new double[] {0, 0, 1, 1}))
                .spec();
        assertThat(lines(model("values (0, 0), (1, 0), (2, 1), (3, 1)", "auto")
                        .selectExpr(
                                "batten_describe(m).method a",
                                "batten_describe(batten_with_extrapolation(m, 'nan')).chosen_method b")))
                .containsExactly("auto|" + chosen);
    }
}
