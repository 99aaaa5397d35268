package dev.batten.spark;

import dev.batten.series.internal.fit.SeriesFit;
import dev.batten.series.internal.fit.SeriesTable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Turns a group into one row of models. */
final class FitTask extends GroupTask {
    private static final long serialVersionUID = 1L;

    /** What a sample takes in a model's bytes, and in the copies that Spark makes of them. A band triples it. */
    private static final int MODEL_BYTES = 120;

    FitTask(SplineOptions options, ColumnRoles roles) {
        super(options, roles, results(roles));
    }

    private static List<StructField> results(ColumnRoles roles) {
        List<StructField> fields = roles.keyFields();
        for (int y : roles.ys) {
            fields.add(DataTypes.createStructField(roles.name(y), DataTypes.BinaryType, true));
        }
        return fields;
    }

    @Override
    long keep(Row row, List<@Nullable Object[]> kept) {
        return super.keep(row, kept) + (options.standardErrors ? 3L : 1L) * MODEL_BYTES * roles.ys.length;
    }

    @Override
    Iterator<Row> process(SeriesTable table, List<@Nullable Object[]> kept) {
        @Nullable Object[] cells = kept.get(0).clone();
        int next = roles.keys.length;
        for (byte[] model : fitAll(table, this::model)) {
            cells[next++] = model;
        }
        return List.of(RowFactory.create(cells)).iterator();
    }

    private byte[] model(SeriesFit fit) {
        String chosen = fit.chosen().spec();
        return ModelBytes.write(new GroupModel(
                options.method,
                chosen.equals(options.method) ? "" : chosen,
                roles.xType.of(fit.curve().kind()),
                fit.curve(),
                band(fit)));
    }
}
