package dev.batten.spark;

import static dev.batten.spark.LocalSpark.lines;
import static dev.batten.spark.LocalSpark.sql;
import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class ResampleTest {
    private static final GroupedSplines LINEAR = GroupedSplines.of("x", "y").withMethod("linear");

    @Test
    void keepsMicrosecondsInAnyCentury() {
        Dataset<Row> data = sql("""
                values (1, timestamp'2026-01-01 00:00:00.000001', 0), (1, timestamp'2026-01-01 00:00:00.000005', 8),
                  (2, timestamp'9999-01-01 00:00:00.000001', 0), (2, timestamp'9999-01-01 00:00:00.000005', 8) t(k, x, y)""");
        assertThat(lines(LINEAR.withKeys("k").resample(data, "2us")))
                .containsExactlyInAnyOrder(
                        "1|2026-01-01 00:00:00.000001|0.0",
                        "1|2026-01-01 00:00:00.000003|4.0",
                        "1|2026-01-01 00:00:00.000005|8.0",
                        "2|9999-01-01 00:00:00.000001|0.0",
                        "2|9999-01-01 00:00:00.000003|4.0",
                        "2|9999-01-01 00:00:00.000005|8.0");
    }

    @Test
    void timestampsSkipTheMissingHourAndLocalTimesDoNot() {
        String ends = "values (%1$s'2026-03-29 01:00', 0), (%1$s'2026-03-29 03:00', 2) t(x, y)";
        assertThat(lines(LINEAR.resample(sql(ends.formatted("timestamp")), "1h")))
                .containsExactly("2026-03-29 01:00:00|0.0", "2026-03-29 03:00:00|2.0");
        assertThat(lines(LINEAR.resample(sql(ends.formatted("timestamp_ntz")), "1h")))
                .containsExactly("2026-03-29 01:00:00|0.0", "2026-03-29 02:00:00|1.0", "2026-03-29 03:00:00|2.0");
    }

    @Test
    void monthsDoNotDriftAfterFebruary() {
        Dataset<Row> data = sql("values (date'2024-01-31', 0), (date'2024-04-29', 89) t(x, y)");
        assertThat(lines(LINEAR.resample(data, "1mo").selectExpr("x", "round(y, 9) y")))
                .containsExactly("2024-01-31|0.0", "2024-02-29|29.0", "2024-03-31|60.0");
    }

    @Test
    void anOriginPutsAllGroupsOnOneGridAndEachColumnStaysInItsDomain() {
        Dataset<Row> data = sql("""
                values ('p', -0.5d, 1, null), ('p', 0.5d, null, 2), ('p', 1.5d, 3, null), ('p', 2.5d, null, 4),
                  ('q', 1d, 5, null), ('q', 2d, 6, null), ('short', 1.2d, 0, 0), ('short', 1.8d, 0, 0) t(k, x, a, b)""");
        GroupedSplines splines = GroupedSplines.of("x", "a", "b").withKeys("k").withMethod("linear");
        assertThat(lines(splines.resample(data, 1, 100)))
                .containsExactlyInAnyOrder(
                        "p|0.0|1.5|null", "p|1.0|2.5|2.5", "p|2.0|null|3.5", "q|1.0|5.0|null", "q|2.0|6.0|null");
    }

    @Test
    void aDayHas24HoursAndMonthsFollowTheSessionsZone() {
        Dataset<Row> data = sql("values (timestamp'2026-03-28 00:00', 0), (timestamp'2026-04-28 00:00', 1) t(x, y)");
        assertThat(lines(LINEAR.resample(data, "2d").select("x")))
                .startsWith("2026-03-28 00:00:00", "2026-03-30 01:00:00");
        assertThat(lines(LINEAR.resample(data, "1mo")))
                .containsExactly("2026-03-28 00:00:00|0.0", "2026-04-28 00:00:00|1.0");
    }

    @Test
    void aFloatXKeepsBothItsEnds() {
        Dataset<Row> data = sql("values (0.1f, 1), (0.4f, 4), (0.7f, 7) t(x, y)");
        assertThat(lines(LINEAR.resample(data, 0.1, 0)))
                .hasSize(7)
                .startsWith("0.1|1.0")
                .endsWith("0.7|7.0");
        assertThat(lines(LINEAR.fit(data)
                        .selectExpr("batten_value(y, 0.1) a", "batten_value(y, 0.7) b", "batten_value(y, 0.4f) c")))
                .containsExactly("1.0|7.0|4.0");
    }

    @Test
    void aFineGridIsStreamed() {
        // A million million rows: they could be neither held nor waited for.
        Dataset<Row> fine = LINEAR.resample(sql("values (0, 0), (1, 1) t(x, y)"), 1e-12);
        assertThat(fine.takeAsList(3)).extracting(row -> row.getDouble(0)).containsExactly(0.0, 1e-12, 2e-12);
    }

    @Test
    void noRowsGiveNoRows() {
        assertThat(LINEAR.resample(sql("select 1 x, 1 y where false"), 1).collectAsList())
                .isEmpty();
    }
}
