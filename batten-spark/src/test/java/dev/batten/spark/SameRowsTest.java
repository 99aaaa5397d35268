package dev.batten.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.batten.Methods;
import dev.batten.series.Series;
import dev.batten.series.SeriesSpline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Java and Spark give, bit for bit, the rows that the command's tests hold it to. */
class SameRowsTest {
    private static final Path FOLDER = Path.of("../batten-cli/src/test/resources/series");

    /** The zone of the one input that names one. The session's has the same clock. */
    private static final ZoneId PARIS = ZoneId.of("Europe/Paris");

    @TestFactory
    Stream<DynamicTest> javaAndSparkGiveTheCommandsRows() throws IOException {
        return Stream.of(Files.readString(FOLDER.resolve("same-rows.txt")).split("\\$ "))
                .skip(1)
                .map(text -> text.lines().toList())
                .map(lines -> dynamicTest(lines.get(0), () -> {
                    Job job = new Job(List.of(lines.get(0).split(" ", -1)));
                    List<List<Object>> expected = job.parse(lines.subList(1, lines.size()));
                    assertThat(job.inJava()).containsExactlyInAnyOrderElementsOf(expected);
                    assertThat(job.inSpark()).containsExactlyInAnyOrderElementsOf(expected);
                }));
    }

    /** A command line. In its rows come the group, x, and the values with null for an empty cell. */
    private static final class Job {
        private final List<String> words;
        private final List<String> names;
        private final List<List<Object>> rows;

        Job(List<String> words) throws IOException {
            this.words = words;
            List<String> lines = Files.readAllLines(FOLDER.resolve(words.get(1)));
            names = List.of(((option("--by") == null ? "k," : "") + lines.get(0)).split(",", -1));
            rows = parse(lines);
        }

        private String option(String flag) {
            return words.contains(flag) ? words.get(words.indexOf(flag) + 1) : null;
        }

        List<List<Object>> parse(List<String> csv) {
            return csv.stream()
                    .skip(1)
                    .map(line -> Stream.of(((option("--by") == null ? "all," : "") + line).split(",", -1))
                            .map(Job::cell)
                            .toList())
                    .toList();
        }

        private static Object cell(String text) {
            if (text.matches("\\d{4}-.*")) {
                return text.length() == 10
                        ? LocalDate.parse(text)
                        : text.matches(".*[Z+].*") ? ZonedDateTime.parse(text).toInstant() : LocalDateTime.parse(text);
            }
            return text.isEmpty() ? null : text.matches("[a-z]+") ? text : (Object) Double.valueOf(text);
        }

        List<List<Object>> inSpark() {
            Object x = rows.get(0).get(1);
            String type = x instanceof Double
                    ? "double"
                    : x instanceof LocalDate ? "date" : x instanceof Instant ? "timestamp" : "timestamp_ntz";
            List<String> ys = names.subList(2, names.size());
            Dataset<Row> table = LocalSpark.table(
                    names.get(0) + " string, " + names.get(1) + " " + type + ", " + String.join(" double, ", ys)
                            + " double",
                    rows.stream().map(row -> LocalSpark.row(row.toArray())).toList());
            GroupedSplines splines =
                    GroupedSplines.of(names.get(1), ys).withKeys(names.get(0)).withMethod(option("-m"));
            splines = option("--max-gap") == null ? splines : splines.withMaxGap(option("--max-gap"));
            return (option("--step") == null ? splines.fill(table) : splines.resample(table, option("--step")))
                    .collectAsList().stream()
                            .map(row -> IntStream.range(0, row.size())
                                    .mapToObj(i -> SparkTimes.modern(row.get(i)))
                                    .toList())
                            .toList();
        }

        List<List<Object>> inJava() {
            Map<List<Object>, List<Object>> result = new LinkedHashMap<>();
            for (List<List<Object>> group : rows.stream()
                    .collect(Collectors.groupingBy(row -> row.get(0)))
                    .values()) {
                for (int c = 2; c < names.size(); c++) {
                    Series<?> column = column(group, c);
                    for (int i = 0; i < column.size(); i++) {
                        List<Object> place =
                                List.of(group.get(0).get(0), column.x().get(i));
                        double value = column.y()[i];
                        result.computeIfAbsent(place, key -> Arrays.asList(Arrays.copyOf(key.toArray(), names.size())))
                                .set(c, Double.isNaN(value) ? null : value);
                    }
                }
            }
            return new ArrayList<>(result.values());
        }

        private Series<?> column(List<List<Object>> group, int column) {
            double[] y = group.stream()
                    .mapToDouble(row -> row.get(column) instanceof Double value ? value : Double.NaN)
                    .toArray();
            if (group.get(0).get(1) instanceof Double) {
                return run(Series.of(
                        group.stream().mapToDouble(row -> (Double) row.get(1)).toArray(), y));
            }
            Series<Temporal> series =
                    Series.of(group.stream().map(row -> (Temporal) row.get(1)).toList(), y);
            return run(series.x().get(0) instanceof Instant ? series.withZone(PARIS) : series);
        }

        private <X> Series<X> run(Series<X> series) {
            SeriesSpline<X> spline = series.fit(Methods.parse(option("-m")));
            spline = option("--max-gap") == null ? spline : spline.withMaxGap(option("--max-gap"));
            X start = series.x().stream()
                    .min(Comparator.comparingDouble(spline::toCoordinate))
                    .orElseThrow();
            return option("--step") == null
                    ? spline.fill()
                    : spline.withGridOrigin(start).resample(option("--step"));
        }
    }
}
