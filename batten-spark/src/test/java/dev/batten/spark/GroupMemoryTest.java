package dev.batten.spark;

import static dev.batten.spark.LocalSpark.sql;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class GroupMemoryTest {
    private static final long MEGABYTE = 1 << 20;

    /** Runs a task as if Spark kept nearly all of the heap, so that a few wide rows are too many. */
    private static Dataset<Row> fillInLittleMemory(SplineOptions options) {
        Dataset<Row> data = sql("""
                select if(id < 3, 'small', 'large') k, id x, if(id % 2 = 1, null, id) y, repeat('.', 100000) text
                from range(0, 200, 1, 1)""");
        FillTask task = new FillTask(options, new ColumnRoles(options, data.schema(), data.sparkSession()));
        Dataset<Row> filled = Grouping.run(data, task);
        long heap = Runtime.getRuntime().maxMemory();
        task.sparkFraction = (double) (heap - 105 * MEGABYTE) / (double) (heap - 300 * MEGABYTE);
        return filled.drop("text");
    }

    @Test
    void aGroupThatCannotFitIsRefusedWithItsKey() {
        SplineOptions options = new SplineOptions("x", new String[] {"y"});
        options.keys = new String[] {"k"};
        assertThatThrownBy(() -> fillInLittleMemory(options).collectAsList())
                .hasMessageContainingAll(
                        "Group (k = large): The group is too large", "bytes a row", "spark.executor.memory");

        options.errors = "why";
        List<Row> rows = fillInLittleMemory(options).collectAsList();
        assertThat(rows).hasSize(200).contains(LocalSpark.row("small", 1L, 1.0, null));
        assertThat(rows).filteredOn(row -> !row.isNullAt(3)).hasSize(197);
    }

    @Test
    void aLaterGroupWaitsUntilBothFit() throws InterruptedException {
        Thread later = new Thread(() -> {
            try (GroupMemory second = new GroupMemory(300 * MEGABYTE, 0.6)) {
                second.addRow(150 * MEGABYTE);
            }
        });
        try (GroupMemory first = new GroupMemory(300 * MEGABYTE, 0.6)) {
            first.addRow(100 * MEGABYTE);
            later.start();
            while (later.isAlive() && later.getState() != Thread.State.WAITING) {
                Thread.sleep(1);
            }
            first.addRow(100 * MEGABYTE);
            assertThat(later.isAlive()).isTrue();
        }
        later.join();
    }
}
