package dev.batten.guard.probe;

import static dev.batten.guard.probe.Results.TAMPERED;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;

import dev.batten.spark.GroupedSplines;
import dev.batten.spark.SplineFunctions;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Has the release fit each line of spark.txt as a binary model, and both builds evaluate those same bytes. */
public final class SparkProbe {
    /** SQL that turns a number n into each type of x. */
    private static final Map<String, String> AXES = Map.of(
            "double", "double(n) / 7",
            "date", "date_add(date'2024-02-01', int(n))",
            "timestamp", "timestamp_micros(1700000000000000 + bigint(n) * 3600000123)",
            "timestamp_ntz", "cast(timestamp_seconds(1700000000 + bigint(n) * 900) as timestamp_ntz)");

    /** The first y, by which tampering finds the first piece of a linear model. */
    private static final double FIRST_Y = 0.375;

    private static final int[] QUERIES = {0, 1, 7, 12, 23, 38, 41, 55};

    private final Results results = new Results();
    private final Setting setting;
    private final SparkSession spark;

    private SparkProbe(Setting setting, SparkSession spark) {
        this.setting = setting;
        this.spark = spark;
    }

    public static void main(String[] arguments) throws IOException {
        SparkSession spark = SparkSession.builder()
                .master("local[1]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", "false")
                .config("spark.log.level", "ERROR")
                .config("spark.sql.shuffle.partitions", "1")
                .config("spark.sql.adaptive.enabled", "false")
                .config("spark.sql.artifact.isolation.enabled", "false")
                .config("spark.sql.codegen.wholeStage", "false")
                .config("spark.sql.session.timeZone", "UTC")
                .getOrCreate();
        try {
            new SparkProbe(Setting.of(arguments), spark).run();
        } finally {
            spark.stop();
        }
    }

    private void run() throws IOException {
        SplineFunctions.register(spark);
        for (String line : setting.cases().lines("spark.txt")) {
            String[] words = line.split(" ", -1);
            Path file = setting.saved().resolve(URLEncoder.encode(line, StandardCharsets.UTF_8));
            if (setting.isReleased()) {
                Row fitted = splines(words[1])
                        .fit(readings(words[0]))
                        .collectAsList()
                        .get(0);
                Files.write(file, fitted.<byte[]>getAs("y"));
            }
            byte[] model = Files.readAllBytes(file);
            observe(line, words[0], model);
            if (line.equals("double linear")) {
                observe(TAMPERED + "model", words[0], setting.isReleased() ? model : tampered(model));
            }
        }
        results.put("resample", sorted(splines("pchip").resample(readings("date"), "2d")));
        results.put("fill", sorted(splines("cubic").fill(readings("double"), 2)));
        results.write(setting, GroupedSplines.class);
    }

    private static GroupedSplines splines(String spec) {
        return GroupedSplines.of("x", "y").withKeys("sensor").withMethod(spec);
    }

    /** Returns rising, convex readings at n = 0, 5, ... 55, of which one is missing. */
    private Dataset<Row> readings(String axis) {
        return spark.sql("SELECT 'a' AS sensor, " + AXES.get(axis) + " AS x, if(n = 20, NULL, " + FIRST_Y
                + "d + n / 9d + n * n * n / 7000d) AS y FROM (SELECT id AS n FROM range(0, 56, 5, 1))");
    }

    private void observe(String name, String axis, byte[] model) {
        List<Row> queries = new ArrayList<>();
        for (int n : QUERIES) {
            queries.add(RowFactory.create(model, n));
        }
        String x = String.valueOf(AXES.get(axis));
        List<Row> rows = spark.createDataFrame(queries, StructType.fromDDL("model binary, n int"))
                .select(
                        SplineFunctions.value(col("model"), expr(x)),
                        expr("array(batten_derivative(model, " + x + ", 1), batten_derivative(model, " + x + ", 2))"),
                        expr("batten_integral(model, " + x.replaceAll("\\bn\\b", "3") + ", " + x + ")"),
                        SplineFunctions.value(
                                SplineFunctions.withExtrapolation(col("model"), "linear"),
                                expr(x.replaceAll("\\bn\\b", "n + 56"))),
                        SplineFunctions.describe(col("model")))
                .collectAsList();
        List<String> aspects = List.of("values", "derivatives", "integrals", "outside", "description");
        for (String aspect : aspects) {
            results.put(
                    name + ": " + aspect,
                    rows.stream().map(row -> row.get(aspects.indexOf(aspect))).toList());
        }
    }

    private static List<String> sorted(Dataset<Row> rows) {
        return rows.collectAsList().stream().map(Row::toString).sorted().toList();
    }

    /** Changes the first piece's value and slope, and mends the checksum, so that the model still opens. */
    private static byte[] tampered(byte[] model) {
        ByteBuffer bytes = ByteBuffer.wrap(model.clone());
        int end = model.length - Integer.BYTES;
        for (int at = 0; at + 2 * Double.BYTES <= end; at++) {
            if (bytes.getDouble(at) == FIRST_Y) {
                bytes.putDouble(at, FIRST_Y + 1e-15);
                bytes.putDouble(at + Double.BYTES, Math.nextUp(bytes.getDouble(at + Double.BYTES)));
            }
        }
        var checksum = new CRC32();
        checksum.update(bytes.array(), 0, end);
        return bytes.putInt(end, (int) checksum.getValue()).array();
    }
}
