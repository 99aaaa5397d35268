package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.cli.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Exact times, zones, month ends and long gaps. */
class TimeSeriesTest extends Sandbox {
    private static final String NANOSECONDS = "t,v\n2024-01-01T00:00:00.000000001,0\n2024-01-01T00:00:00.000000005,8\n";
    private static final String WHOLE = "t,v\n1700000000000000005,8\n1700000000000000001,0\n";

    @BeforeEach
    void copyTheInputs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/series"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    /** SameRowsTest, in batten-spark, holds Java and Spark to the same file. */
    @Test
    void printsTheRowsThatJavaAndSparkGive() throws IOException {
        List<String> cases =
                Stream.of(read("same-rows.txt").split("\\$ ")).skip(1).toList();
        assertThat(cases)
                .hasSizeGreaterThan(6)
                .allSatisfy(text -> assertThat(
                                ok(text.lines().findFirst().orElseThrow()).lines())
                        .isEqualTo(text.lines().skip(1).toList()));
    }

    @Test
    void monthsFollowTheZoneThatTheFileNames() {
        Run run = ok("eval clock-change.csv -m linear --step 1mo");
        assertThat(run.column(0))
                .containsExactly(
                        "2023-10-01T00:00:00+02:00",
                        "2023-11-01T00:00:00+01:00",
                        "2023-12-01T00:00:00+01:00",
                        "2024-01-01T00:00:00+01:00");
        // 745 and 1465 of the 2209 hours have passed.
        assertThat(run.numbers(1))
                .containsExactly(new double[] {0, 3 * 745 / 2209.0, 3 * 1465 / 2209.0, 3}, within(1e-15));
        assertThat(ok("eval clock-change.csv --step 1w").column(0))
                .hasSize(14)
                .allMatch(time -> time.contains("T00:00"));
        assertThat(ok("eval clock-change.csv --at 2023-10-02,2023-12-01,2023-12-01T00:00Z")
                        .column(0))
                .containsExactly("2023-10-02T00:00:00+02:00", "2023-12-01T00:00:00+01:00", "2023-12-01T01:00:00+01:00");
        assertThat(ok("eval clock-change.csv --points 2 --zone asia/tokyo").column(0))
                .startsWith("2023-10-01T07:00:00+09:00");
    }

    @Test
    void zoneGivesLocalTimesTheirInstants() {
        String autumn = "t,v\n2023-10-29 01:00,0\n2023-10-29 02:00,1\n2023-10-29 02:00,2\n2023-10-29 03:00,3\n";
        assertThat(ok("eval - --zone Europe/Paris --step 1h", autumn).lines())
                .contains("2023-10-29T02:00:00+02:00,1", "2023-10-29T02:00:00+01:00,2");
        assertThat(badData("eval - --zone Europe/Paris", "t,v\n2023-03-26 01:00,0\n2023-03-26 02:30,1\n"))
                .contains("line 3", "skipped");
        assertThat(ok("eval -", "t,v\n2023-10-01T00:00+02:00,0\n2024-01-01T00:00+01:00,3\n")
                        .err())
                .contains("several offsets", "--zone");
        assertThat(ok("eval long-gap.csv --step 9d --zone UTC").column(0)).containsExactly("2023-01-01", "2023-01-10");
        assertThat(badUsage("eval clock-change.csv --zone Paris")).contains("Europe/Paris");
        assertThat(badUsage("eval depths.csv --zone UTC")).contains("does not hold dates");
    }

    @Test
    void monthEndsStepOnMonthEnds() {
        assertThat(ok("eval month-ends.csv -m linear --step 1mo").lines())
                .hasSize(8)
                .contains("2023-09-30,13")
                .endsWith("2023-12-31,19");
    }

    @Test
    void eachSeriesCountsFromItsOwnStart() {
        assertThat(ok("eval fine-times.csv -m cubic -d 2 --points 3").numbers(1))
                .containsExactly(new double[3], within(1e-8));
        var groups = new StringBuilder("k,t,v\n");
        for (int i = 0; i < 10; i++) {
            groups.append(i / 5 + "," + (1990 + 30 * (i / 5)) + "-01-01T00:00:00.00" + i + "," + i + "\n");
        }
        assertThat(ok("eval - --by k -m cubic -d 2 --points 3", groups.toString())
                        .numbers(2))
                .containsExactly(new double[6], within(1e-8));
        assertThat(ok("eval - --step 100ms -m linear", "t,v\n2024-01-01T00:00:00,0\n2024-01-01T00:00:01,1\n")
                        .column(1))
                .contains("0.1", "0.7");
    }

    @Test
    void nanosecondStampsStayApart() {
        assertThat(ok("eval - -m linear --step 2ns --digits 9", NANOSECONDS).lines())
                .hasSize(4)
                .contains("2024-01-01T00:00:00.000000003,4");
        assertThat(ok("solve - -m linear --value 2", NANOSECONDS).lines()).contains("2024-01-01T00:00:00.000000002,2");
        assertThat(ok("integrate - -m linear --time-unit ns --digits 9", NANOSECONDS)
                        .lines())
                .contains("16");
        assertThat(ok("eval - -m linear --step 2", WHOLE).lines()).hasSize(4).contains("1700000000000000003,4");
        assertThat(ok("eval - -m linear --at 1700000000000000002", WHOLE).lines())
                .contains("1700000000000000002,2");
        assertThat(ok("fill - -m linear", WHOLE + "1700000000000000004,\n").lines())
                .contains("1700000000000000004,6");
        assertThat(ok("plot -", NANOSECONDS).out()).contains("seconds after 2024-01-01T00:00:00.000000001");
    }

    @Test
    void aModelGivesTheRowsOfItsTableAndKeepsVersion1WhereItCan() throws IOException {
        write("nanoseconds.csv", NANOSECONDS);
        write("whole.csv", WHOLE);
        for (String line : List.of(
                "1|clock-change.csv|--step 1mo",
                "1|month-ends.csv|--step 1mo",
                "1|long-gap.csv|--step 12h --max-gap 1d",
                "1|long-gap.csv|--points 8",
                "2|fine-times.csv|-d 2",
                "2|sensors.csv --by sensor|--step 7ms --max-gap 60ms",
                "2|nanoseconds.csv|--step 1ns",
                "2|whole.csv|--step 1")) {
            String[] parts = line.split("\\|", -1);
            ok("fit " + parts[1] + " -m cubic -o model.json");
            assertThat(read("model.json")).as(line).contains("\"version\": " + parts[0]);
            assertThat(ok("eval model.json " + parts[2]).out())
                    .as(line)
                    .isEqualTo(ok("eval " + parts[1] + " -m cubic " + parts[2]).out());
        }
    }

    @Test
    void knotsAreDatesOrSecondsSince1970InEveryGroup() {
        String table =
                "k,t,v\na,2023-01-01,0\na,2023-01-03,2\na,2023-01-05,0\nb,2023-01-02,1\nb,2023-01-03,5\nb,2023-01-04,1\n";
        for (String knot : List.of("2023-01-03", "1672704000")) {
            assertThat(ok("eval - --by k --digits 9 --at 2023-01-03 -m least-squares:degree=1,knots=" + knot, table)
                            .column(2))
                    .containsExactly("2", "5");
        }
        assertThat(badData("eval - --by k -m least-squares:degree=1,knots=2023-02-01", table))
                .contains("t = 2023-02-01", "2023-01-01 to 2023-01-05");
    }

    @Test
    void longGapsStayEmptyAndBreakTheLine() {
        List<String> cells = ok("eval long-gap.csv -m linear --step 12h --max-gap 1d --digits 9")
                .column(1);
        assertThat(String.join(",", cells)).isEqualTo("1,1.5,2" + ",".repeat(14) + "9,6,3");
        assertThat(strokes("plot long-gap.csv -m linear")).isEqualTo(1);
        assertThat(strokes("plot long-gap.csv -m linear --max-gap 1d")).isEqualTo(2);
        assertThat(strokes("plot long-gap.csv -m linear --max-gap 1d --from 2023-01-01T06:00"))
                .isEqualTo(2);
        ok("fit long-gap.csv -m least-squares:degree=1 -o model.json");
        assertThat(badData("eval model.json --max-gap 1d", "")).contains("Give the table");
    }

    private long strokes(String line) {
        String path = Pattern.compile("class=\"curve\"[^>]* d=\"([^\"]*)")
                .matcher(ok(line).out())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return path.chars().filter(letter -> letter == 'M').count();
    }

    @Test
    void aWeightOfZeroLeavesItsRowOut() {
        String table = "x,y,w\n0,0,1\n1,99,0\n2,,1\n4,4,1\n";
        assertThat(ok("fill - --weights w -m linear", table).lines()).contains("1,99,0", "2,2,1");
        assertThat(ok("eval - --weights w --at 1", table).err())
                .contains("1 row with a weight of 0")
                .doesNotContain("no effect");
        assertThat(badData("eval - --weights w", table.replace("99,0", "99,-1")))
                .contains("line 3", "negative");
    }
}
