package dev.batten.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Gives a group's rows back with the missing y filled. */
final class FillTask extends GroupTask {
    private static final long serialVersionUID = 1L;

    private final @Nullable Step maxGap;

    FillTask(Settings settings, Layout layout, @Nullable Step maxGap) {
        super(settings, layout, results(layout));
        this.maxGap = maxGap;
    }

    private static List<StructField> results(Layout layout) {
        List<StructField> fields = new ArrayList<>(List.of(layout.schema.fields()));
        for (int y : layout.ys) {
            StructField field = layout.field(y);
            fields.set(y, new StructField(field.name(), DataTypes.DoubleType, field.nullable(), field.metadata()));
        }
        return fields;
    }

    @Override
    Iterator<Row> process(List<Row> rows) {
        List<@Nullable Object[]> table = rows.stream().map(this::cells).toList();
        for (int y : layout.ys) {
            fill(rows, y, table);
        }
        return table.stream().map(RowFactory::create).iterator();
    }

    @Override
    Iterator<Row> failed(List<Row> rows, byte[] cause) {
        return rows.stream()
                .map(row -> {
                    @Nullable Object[] cells = cells(row);
                    cells[cells.length - 1] = cause;
                    return RowFactory.create(cells);
                })
                .iterator();
    }

    private void fill(List<Row> rows, int y, List<@Nullable Object[]> table) {
        Series series = new Series(rows, layout, y);
        // Fitted on first need: a column with nothing to fill costs no fit, and cannot fail one.
        Model model = null;
        for (int i = 0; i < rows.size(); i++) {
            Object x = rows.get(i).get(layout.x);
            if (Series.isMissing(rows.get(i).get(y)) && !Series.isMissing(x)) {
                long position = Axis.position(x);
                if (isInFillableGap(series.positions, position)) {
                    model = model == null ? fit(series) : model;
                    table.get(i)[y] = model.spline().value(model.coordinate(position));
                }
            }
        }
    }

    private boolean isInFillableGap(long[] known, long position) {
        int found = Arrays.binarySearch(known, position);
        if (found >= 0) {
            return known.length > 1;
        }
        int after = -found - 1;
        if (after == 0 || after == known.length) {
            return false;
        }
        long from = known[after - 1];
        long to = known[after];
        // A neighbour that is out of all range cannot be measured; the fit will name it.
        return maxGap == null || !layout.axis.isUsable(from) || !layout.axis.isUsable(to) || maxGap.covers(from, to);
    }

    private @Nullable Object[] cells(Row row) {
        @Nullable Object[] cells = new Object[output.length];
        for (int column = 0; column < layout.schema.size(); column++) {
            cells[column] = row.get(column);
        }
        for (int y : layout.ys) {
            if (cells[y] instanceof Number number && !(number instanceof Double)) {
                cells[y] = number.doubleValue();
            }
        }
        return cells;
    }
}
