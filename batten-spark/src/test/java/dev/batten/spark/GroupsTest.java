package dev.batten.spark;

import static dev.batten.spark.LocalSpark.lines;
import static dev.batten.spark.LocalSpark.onSpark4;
import static dev.batten.spark.LocalSpark.sql;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/** What makes a group, and what becomes of a bad one. */
class GroupsTest {
    private static final GroupedSplines BY_K =
            GroupedSplines.of("x", "y").withKeys("k").withMethod("linear");

    private static final String MIXED = """
            values ('good', 0d, 0d, 1), ('good', 1d, null, null), ('good', 2d, 4d, 1), ('good', 2d, 4d, 1),
              ('tie', 0d, 0d, 1), ('tie', 1d, null, 1), ('tie', 2d, 5d, 1), ('tie', 2d, 1d, 3),
              ('one', 0d, 0d, 1), ('none', 0d, null, 1), ('inf', 0d, 0d, 1), ('inf', 1d, double('inf'), 1),
              ('far', 0d, 0d, 1), ('far', double('inf'), 1d, 1),
              ('minus', 0d, 0d, -1), ('minus', 1d, 0d, 1), ('null', 0d, 0d, null), ('null', 1d, 0d, 1) t(k, x, y, w)""";

    @Test
    void keysAreEqualWhenSparkSaysSo() {
        // The first two keys of each line are one group, and the third is another.
        for (String keys : List.of(
                "null, null, 'null'",
                "x'01', x'01', x'02'",
                "-0d, 0d, double('nan')",
                onSpark4("'a' collate utf8_lcase, 'A' collate utf8_lcase, 'b' collate utf8_lcase", "'a', 'a', 'A'"),
                "array(-0d, double('nan')), array(0d, double('nan')), array(0d)",
                "make_interval(0, 1), make_interval(0, 1), make_interval(0, 0, 0, 30)",
                "struct(array(map(1, 2, 3, 4))), struct(array(map(3, 4, 1, 2))), struct(array(map(1, 2)))")) {
            Dataset<Row> data =
                    sql("select array(" + keys + ")[least(int(id), 2)] k, id x, id y from range(0, 4, 1, 2)");
            assertThat(lines(BY_K.resample(data, 0.5).select("x")))
                    .as(keys)
                    .containsExactlyInAnyOrder("0.0", "0.5", "1.0", "2.0", "2.5", "3.0");
        }
    }

    @Test
    void namesAreLiteralAndFollowTheSessionsLetterCase() {
        Dataset<Row> data = sql("values ('s', 1, 0, 0), ('s', 1, 2, 4), ('s', 2, 0, 1), ('s', 2, 1, 1) t(a, b, c, d)")
                .toDF("Site.Name", "c0", "Time (s)", "le`vel");
        Dataset<Row> result = GroupedSplines.of("time (S)", "LE`VEL")
                .withKeys("c0", "site.name")
                .withMethod("linear")
                .resample(data, 1);
        assertThat(result.columns()).containsExactly("c0", "Site.Name", "Time (s)", "le`vel");
        assertThat(lines(result))
                .containsExactlyInAnyOrder("1|s|0.0|0.0", "1|s|1.0|2.0", "1|s|2.0|4.0", "2|s|0.0|1.0", "2|s|1.0|1.0");
    }

    @Test
    void aBadGroupFailsTheJobWithItsKeyAndCause() {
        assertThatThrownBy(
                        () -> BY_K.fit(sql(MIXED).where("k in ('good', 'tie')")).collectAsList())
                .hasMessageContaining("Group (k = tie): Column \"y\" at x = 2.0: two rows have this x but differ")
                .hasMessageContaining("1.0 and 5.0");
    }

    @Test
    void byOptionABadGroupGivesAnErrorRow() {
        List<String> lines = lines(BY_K.withWeights("w").withErrorColumn("why").resample(sql(MIXED), 2));
        assertThat(lines).hasSize(9).contains("good|0.0|0.0|null", "good|2.0|4.0|null");
        for (String start : List.of(
                "tie|null|null|Column \"y\" at x = 2.0: two rows",
                "one|null|null|Column \"y\" has values at 1 distinct",
                "none|null|null|Column \"y\" has values at 0 distinct",
                "inf|null|null|Column \"y\" at x = 1.0: \"y\" is Infinity",
                "far|null|null|Column \"y\" at x = Infinity: x is infinite",
                "minus|null|null|Column \"y\" at x = 0.0: the weight -1.0",
                "null|null|null|Column \"y\" at x = 0.0: \"w\" is missing")) {
            assertThat(lines).as(start).anyMatch(line -> line.startsWith(start));
        }
    }

    @Test
    void fillKeepsTheRowsOfABadGroup() {
        Dataset<Row> filled = BY_K.withErrorColumn("why").fill(sql(MIXED));
        assertThat(lines(filled.selectExpr("k", "x", "y", "why is null ok")))
                .hasSize(18)
                .contains("good|1.0|2.0|true", "tie|0.0|0.0|false", "tie|1.0|null|false", "one|0.0|0.0|true");
    }

    @Test
    void tiesCanTakeTheirWeightedMean() {
        assertThat(lines(BY_K.withTies("mean")
                        .withWeights("w")
                        .resample(sql(MIXED).where("k = 'tie'"), 2)))
                .containsExactly("tie|0.0|0.0", "tie|2.0|2.0");
    }

    @Test
    void aWeightOfZeroLeavesItsRowOut() {
        Dataset<Row> data = sql("values (0, 0, 1), (1, 99, 0), (2, null, 1), (4, 4, 1) t(x, y, w)");
        assertThat(lines(BY_K.withKeys().withWeights("w").fill(data))).contains("1|99.0|0", "2|2.0|1");
    }

    @Test
    void aMethodsRefusalNamesTheTime() {
        Dataset<Row> data = sql("""
                values (date'2026-01-01', 0), (date'2026-01-02', 1), (date'2026-01-03', 0), (date'2026-01-04', 1) t(x, y)""");
        Row result = GroupedSplines.of("x", "y")
                .withMethod("hyman")
                .withErrorColumn("why")
                .fit(data)
                .head();
        assertThat(result.isNullAt(0)).isTrue();
        assertThat(result.getString(1)).startsWith("Column \"y\" at x = 2026-01-0");
    }
}
