package dev.batten.spark;

import static dev.batten.spark.LocalSpark.onSpark4;
import static dev.batten.spark.LocalSpark.spark;
import static dev.batten.spark.LocalSpark.sql;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.data.SplineException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Mistakes are refused on the driver. Any job on this data would fail with another exception. */
class RefusalTest {
    private static final GroupedSplines XY = GroupedSplines.of("x", "y");

    private final Dataset<Row> data = sql("""
            select int(raise_error('a job ran')) x, 1d y, 1d z, 's' s, date'2026-01-01' d, now() t, 1 twin, 2 Twin,
              %s v from range(1)""".formatted(onSpark4("parse_json('1')", "1")));

    private static void refused(ThrowingCallable call, String... parts) {
        assertThatThrownBy(call).isInstanceOf(SplineException.class).hasMessageContainingAll(parts);
    }

    @Test
    void planningStartsNoJob() {
        Dataset<Row> all = XY.fit(XY.resample(XY.fill(data), 1));
        assertThatThrownBy(all::collectAsList).hasMessageContaining("a job ran");
    }

    @Test
    void columns() {
        refused(() -> GroupedSplines.of("time", "y").fit(data), "no x column \"time\"", "[x, y, z");
        refused(() -> GroupedSplines.of("s", "y").fit(data), "\"s\" has the type string");
        refused(() -> GroupedSplines.of("x", "d").fill(data), "\"d\" has the type date");
        refused(() -> GroupedSplines.of("x", List.of()), "No y column");
        refused(() -> XY.withKeys("TWIN").fit(data), "any of 2 columns");
        refused(() -> XY.withKeys("X").fit(data), "named twice");
        if (!spark().version().startsWith("3.")) {
            refused(() -> XY.withKeys("v").fit(data), "variant", "cannot group");
        }
        refused(() -> XY.withErrorColumn("Z").fill(data), "\"Z\" already");
        refused(() -> GroupedSplines.of("x", "y", "z").withSlopes("twin").fit(data), "one y column");
        refused(() -> XY.fit(spark().readStream().format("rate").load()), "foreachBatch");
    }

    @Test
    void letterCaseMattersWhenTheSessionSaysSo() {
        spark().conf().set("spark.sql.caseSensitive", true);
        try {
            refused(() -> GroupedSplines.of("X", "y").fit(data), "no x column");
        } finally {
            spark().conf().unset("spark.sql.caseSensitive");
        }
    }

    @Test
    void options() {
        refused(() -> XY.withMethod("pchp"), "pchip");
        refused(
                () -> GroupedSplines.of("t", "y")
                        .withMethod("least-squares:knots=60")
                        .fit(data),
                "x is a time");
        refused(() -> XY.withTies("first"), "error or mean");
        refused(() -> XY.withMethod("hermite").fit(data), "Call withSlopes");
        refused(() -> XY.withMethod("linear").withSlopes("z").fit(data), "Leave out withSlopes");
        refused(() -> SplineFunctions.derivative(col("m"), col("x"), -1), "cannot be -1");
        refused(() -> SplineFunctions.withExtrapolation(col("m"), "wrap"), "periodic");
    }

    @Test
    void steps() {
        GroupedSplines timed = GroupedSplines.of("t", "y");
        for (double step : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            refused(() -> XY.resample(data, step), "The step");
        }
        for (String step : List.of("15", "0s", "-1h", "1M", "0.5us", "1.5mo", "99999y", "")) {
            refused(() -> timed.resample(data, step), "The step \"" + step + "\"");
        }
        refused(() -> XY.fill(data, "1h"), "maximum gap", "x is numeric");
        refused(() -> timed.resample(data, "1h", "2026-02-30"), "The origin");
        refused(() -> GroupedSplines.of("d", "y").resample(data, "36h"), "whole days");
        refused(() -> GroupedSplines.of("d", "y").resample(data, "1d", "2026-01-01 12:00"), "whole days");
    }

    @Test
    void aConnectSessionIsKnownByItsWantOfAContext() {
        // What the clients of Spark 4 and of Spark 3.5 throw.
        refused(
                () -> Grouping.requireClassic(() -> {
                    throw new UnsupportedOperationException();
                }),
                "Spark Connect",
                "classic");
        refused(
                () -> Grouping.requireClassic(() -> {
                    throw new NoSuchMethodError();
                }),
                "Spark Connect",
                "classic");
    }

    @Test
    void nulls() {
        for (ThrowingCallable call : List.<ThrowingCallable>of(
                () -> GroupedSplines.of(null, "y"),
                () -> GroupedSplines.of("x", "y", null),
                () -> XY.withKeys((List<String>) null),
                () -> XY.withMethod(null),
                () -> XY.withWeights(null),
                () -> XY.withTies(null),
                () -> XY.fit(null),
                () -> XY.fill(data, (Number) null),
                () -> XY.resample(data, (String) null),
                () -> XY.resample(data, "1", null),
                () -> SplineFunctions.value(null, col("x")),
                () -> SplineFunctions.register(null))) {
            refused(call, "null");
        }
    }
}
