package dev.batten.spark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The one session of the tests. Spark stops it, and removes its files, when the JVM ends. */
final class LocalSpark {
    private static SparkSession session;

    private LocalSpark() {}

    static SparkSession.Builder onLoopback() {
        return SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", "false")
                .config("spark.ui.showConsoleProgress", "false")
                .config(
                        "spark.sql.warehouse.dir",
                        Path.of("target", "warehouse").toUri().toString());
    }

    static synchronized SparkSession spark() {
        if (session == null) {
            session = onLoopback()
                    .config("spark.sql.shuffle.partitions", "2")
                    // Otherwise Spark would merge these small partitions into one.
                    .config("spark.sql.adaptive.enabled", "false")
                    // One class loader for all jobs, so that generated code is reused.
                    .config("spark.sql.artifact.isolation.enabled", "false")
                    .config("spark.sql.session.timeZone", "Europe/Berlin")
                    .getOrCreate();
            SplineFunctions.register(session);
        }
        return session;
    }

    /** Returns SQL that Spark 3.5 lacks, or else a stand-in. */
    static String onSpark4(String sql, String otherwise) {
        return spark().version().startsWith("3.") ? otherwise : sql;
    }

    static Dataset<Row> sql(String query) {
        return spark().sql(query);
    }

    static Dataset<Row> table(String schema, Row... rows) {
        return table(schema, Arrays.asList(rows));
    }

    static Dataset<Row> table(String schema, List<Row> rows) {
        return spark().createDataFrame(rows, StructType.fromDDL(schema));
    }

    static Row row(Object... cells) {
        return RowFactory.create(cells);
    }

    /** Returns the rows as Spark prints them, with the cells joined by a bar. */
    static List<String> lines(Dataset<Row> data) {
        return data
                .selectExpr(Arrays.stream(data.columns())
                        .map(name -> "cast(`" + name.replace("`", "``") + "` as string)")
                        .toArray(String[]::new))
                .collectAsList()
                .stream()
                .map(row -> row.mkString("|"))
                .toList();
    }
}
