package dev.batten.spark;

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

    FitTask(Settings settings, Layout layout) {
        super(settings, layout, results(layout));
    }

    private static List<StructField> results(Layout layout) {
        List<StructField> fields = layout.keyFields();
        for (int y : layout.ys) {
            fields.add(DataTypes.createStructField(layout.name(y), DataTypes.BinaryType, true));
        }
        return fields;
    }

    @Override
    Iterator<Row> process(List<Row> rows) {
        @Nullable Object[] cells = layout.keyCells(rows.get(0), output.length);
        int next = layout.keys.length;
        for (Model model : fitAll(rows)) {
            cells[next++] = model == null ? null : ModelBytes.write(model);
        }
        return List.of(RowFactory.create(cells)).iterator();
    }
}
