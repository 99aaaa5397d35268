package dev.batten.spark;

import static dev.batten.spark.LocalSpark.lines;
import static dev.batten.spark.LocalSpark.onSpark4;
import static dev.batten.spark.LocalSpark.sql;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.Metadata;
import org.junit.jupiter.api.Test;

class FillTest {
    private static final GroupedSplines LINEAR = GroupedSplines.of("x", "y").withMethod("linear");

    @Test
    void fillsInnerGapsUpToTheMaximumAndKeepsEveryRow() {
        Dataset<Row> data = sql("""
                values ('a', 0d, null), ('a', 1d, 1d), ('a', 2d, double('nan')), ('a', 3d, 3d), ('a', 3d, null),
                  ('a', 4d, null), ('a', 6d, 6d), ('a', 7d, double('nan')), ('a', null, null), ('a', null, 9d),
                  ('a', double('nan'), null), ('lone', 1d, 1d), ('lone', 1d, null), ('empty', 1d, null) t(k, x, y)""");
        assertThat(lines(LINEAR.withKeys("k").fill(data, 2)))
                .containsExactlyInAnyOrder(
                        "a|0.0|null",
                        "a|1.0|1.0",
                        "a|2.0|2.0",
                        "a|3.0|3.0",
                        "a|3.0|3.0",
                        "a|4.0|null",
                        "a|6.0|6.0",
                        "a|7.0|NaN",
                        "a|null|null",
                        "a|null|9.0",
                        "a|NaN|null",
                        "lone|1.0|1.0",
                        "lone|1.0|null",
                        "empty|1.0|null");
    }

    @Test
    void eachColumnHasItsOwnGaps() {
        Dataset<Row> data = sql("""
                values (timestamp'2026-01-01 00:00', 0, 0.0), (timestamp'2026-01-01 00:30', null, null),
                  (timestamp'2026-01-01 01:00', 1, null), (timestamp'2026-01-01 01:00:00.000001', null, 4.5) t(x, a, b)""");
        assertThat(lines(GroupedSplines.of("x", "a", "b").withMethod("linear").fill(data, "1 hour")))
                .containsExactlyInAnyOrder(
                        "2026-01-01 00:00:00|0.0|0.0",
                        "2026-01-01 00:30:00|0.5|null",
                        "2026-01-01 01:00:00|1.0|null",
                        "2026-01-01 01:00:00.000001|null|4.5");
    }

    @Test
    void otherColumnsComeBackAsTheyWere() {
        Metadata unit = Metadata.fromJson("{\"unit\":\"m\"}");
        Dataset<Row> data = sql("""
                select x, y, date'1582-10-10' skipped, timestamp'1582-10-10 01:02:03.000004' early, x'00ff' bytes,
                  timestamp_ntz'2026-03-29 02:30' local, 12345678901234567890.123456789 exact, map('k', array(x)) nested,
                  named_struct('a.b', -0d) s, interval '1-2' year to month months, %s, null nothing,
                  cast(x'ff' as string) broken, array(cast(x'fe41' as string)) inside
                from values (0, 0d), (1, null), (2, 2d) t(x, y)""".formatted(
                                onSpark4("parse_json('{\"a\":1}') v, 'Aa' collate utf8_lcase text", "'Aa' text")))
                .withColumn("y", col("y").as("y", unit))
                .withColumn("exact", col("exact").as("exact", unit));
        Dataset<Row> filled = LINEAR.fill(data);
        assertThat(filled.schema().json()).isEqualTo(data.schema().json());
        assertThat(lines(hexed(filled).drop("y")))
                .containsExactlyInAnyOrderElementsOf(lines(hexed(data).drop("y")));
    }

    private static Dataset<Row> hexed(Dataset<Row> data) {
        return data.selectExpr("*", "hex(broken) h1", "hex(inside[0]) h2");
    }

    @Test
    void wholeNanosecondsStayApartAndFloatGapsAreDecimal() {
        Dataset<Row> stamps = sql("select 1700000000000000001 + x x, y from values (0, 0), (1, null), (4, 8) t(x, y)");
        assertThat(lines(LINEAR.fill(stamps, 4))).contains("1700000000000000002|2.0");
        assertThat(lines(LINEAR.fit(stamps)
                        .selectExpr("batten_value(y, 1700000000000000004) a", "batten_describe(y).x_min b")))
                .containsExactly("6.0|1700000000000000001");
        assertThat(lines(LINEAR.fill(sql("values (0.1f, 1), (0.2f, null), (0.4f, 4) t(x, y)"), 0.3)))
                .contains("0.2|2.0");
    }

    @Test
    void repeatedNamesOfOtherColumnsDoNoHarm() {
        Dataset<Row> filled = LINEAR.fill(sql("select x, y, 1 n, 2 n from values (0, 0), (1, null), (2, 4) t(x, y)"));
        assertThat(filled.columns()).containsExactly("x", "y", "n", "n");
        assertThat(filled.collectAsList()).contains(LocalSpark.row(1, 2.0, 1, 2));
    }
}
