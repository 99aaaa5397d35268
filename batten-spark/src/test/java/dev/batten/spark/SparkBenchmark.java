package dev.batten.spark;

import static org.apache.spark.sql.functions.expr;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Times each operation on groups of 100 rows, beside a linear fill by window functions. Run batten-bench/spark.sh. */
public final class SparkBenchmark {
    private static final int ROWS = 100;
    private static final int ROUNDS = 3;
    private static final GroupedSplines SPLINES =
            GroupedSplines.of("time", "level").withKeys("sensor");

    private SparkBenchmark() {}

    public static void main(String[] groupCounts) {
        SparkSession spark = LocalSpark.onLoopback()
                .config("spark.sql.shuffle.partitions", "16")
                .getOrCreate();
        try {
            double disagreement = disagreement(readings(spark, 100));
            if (!(disagreement < 1e-14)) {
                throw new IllegalStateException("The two linear fills differ by " + disagreement);
            }
            System.out.printf(
                    Locale.ROOT,
                    "Spark %s on 2 threads, Java %s, heap %d MB; the median of %d runs after a warm-up%n%n",
                    spark.version(),
                    Runtime.version(),
                    Runtime.getRuntime().maxMemory() >> 20,
                    ROUNDS);
            jobs(readings(spark, 1000)).values().forEach(SparkBenchmark::seconds);
            System.out.println("| Groups | Job | Seconds | ns per input row |\n| ---: | --- | ---: | ---: |");
            for (String count : groupCounts) {
                long groups = Long.parseLong(count);
                jobs(readings(spark, groups)).forEach((name, job) -> report(groups, name, job));
            }
        } finally {
            spark.stop();
        }
    }

    /** Readings about a minute apart, with the sensors interleaved and a fifth of the levels missing. */
    static Dataset<Row> readings(SparkSession spark, long groups) {
        return spark.range(0, groups * ROWS, 1, 8)
                .selectExpr("id", "id % " + groups + " sensor", "id div " + groups + " i")
                .selectExpr(
                        "sensor",
                        "timestamp_micros(1767225600000000 + i * 60000000 + pmod(hash(id), 30000000)) time",
                        "if(pmod(hash(id, 1), 5) = 0, null, sin(i / 9 + sensor)) level");
    }

    /** Returns the largest difference between the two linear fills: infinite if they fill different cells. */
    static double disagreement(Dataset<Row> readings) {
        return SPLINES.withMethod("linear")
                .fill(readings)
                .join(windowFill(readings).withColumnRenamed("level", "other"), new String[] {"sensor", "time"})
                .selectExpr("max(if(isnull(level) = isnull(other), abs(level - other), double('inf')))")
                .head()
                .getDouble(0);
    }

    private static Map<String, Dataset<Row>> jobs(Dataset<Row> readings) {
        GroupedSplines pchip = SPLINES.withMethod("pchip");
        Map<String, Dataset<Row>> jobs = new LinkedHashMap<>();
        jobs.put("make the input alone", readings);
        jobs.put("fill, window functions", windowFill(readings));
        jobs.put("fill, linear", SPLINES.withMethod("linear").fill(readings));
        jobs.put("fill, pchip", pchip.fill(readings));
        jobs.put("resample at 1m, pchip", pchip.resample(readings, "1m"));
        jobs.put("fit, pchip", pchip.fit(readings));
        jobs.put(
                "fit and evaluate 100 times, pchip",
                pchip.fit(readings)
                        .select(
                                SplineFunctions.withExtrapolation(expr("level"), "clamp")
                                        .as("model"),
                                expr("sequence(0, 99) minutes"))
                        .selectExpr("model", "explode(minutes) i")
                        .select(SplineFunctions.value(expr("model"), expr("timestamp_seconds(1767225600 + 60 * i)"))));
        return jobs;
    }

    /** Looks ahead by a second, descending window: a frame that ends at "unbounded following" takes quadratic time. */
    private static Dataset<Row> windowFill(Dataset<Row> readings) {
        String before = " ignore nulls over (partition by sensor order by time rows unbounded preceding)";
        String after = " ignore nulls over (partition by sensor order by time desc rows unbounded preceding)";
        String knownTime = "last(if(isnull(level), null, unix_micros(time)))";
        return readings.selectExpr(
                        "*",
                        knownTime + before + " t0",
                        "last(level)" + before + " y0",
                        knownTime + after + " t1",
                        "last(level)" + after + " y1")
                .selectExpr(
                        "sensor",
                        "time",
                        "coalesce(level, y0 + (y1 - y0) * (unix_micros(time) - t0) / (t1 - t0)) level");
    }

    private static void report(long groups, String name, Dataset<Row> job) {
        double[] times = new double[ROUNDS];
        Arrays.setAll(times, round -> seconds(job));
        Arrays.sort(times);
        double median = times[ROUNDS / 2];
        System.out.printf(
                Locale.ROOT, "| %d | %s | %.2f | %.0f |%n", groups, name, median, 1e9 * median / groups / ROWS);
    }

    private static double seconds(Dataset<Row> job) {
        long start = System.nanoTime();
        job.write().format("noop").mode("overwrite").save();
        return (System.nanoTime() - start) / 1e9;
    }
}
