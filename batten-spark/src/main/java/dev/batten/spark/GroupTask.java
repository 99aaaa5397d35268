package dev.batten.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.Methods;
import dev.batten.data.SplineException;
import dev.batten.function.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** What an executor does with one group, and what becomes of a bad one. In its rows, strings are UTF-8 bytes. */
abstract class GroupTask implements FlatMapGroupsFunction<Row, Row, Row> {
    private static final long serialVersionUID = 1L;

    final Layout layout;
    private final Settings settings;

    /** The columns of the result, the error column included. */
    final StructField[] output;

    private transient @Nullable Method method;

    GroupTask(Settings settings, Layout layout, List<StructField> results) {
        if (layout.axis != Axis.NUMBER && settings.method.matches(".*[:,]knots=.*")) {
            throw new SplineException("The method " + settings.method + " places knots by number, but x is a time."
                    + " Make x a number, as with unix_seconds, or use auto-knots or smooth.");
        }
        this.settings = settings;
        this.layout = layout;
        List<StructField> fields = new ArrayList<>(results);
        String errors = settings.errors;
        if (errors != null) {
            if (results.stream().anyMatch(field -> layout.sameName(field.name(), errors))) {
                throw new SplineException("The result has a column \"" + errors
                        + "\" already. Give withErrorColumn another name, or drop that column.");
            }
            fields.add(DataTypes.createStructField(errors, DataTypes.StringType, true));
        }
        output = fields.toArray(StructField[]::new);
    }

    /** Returns the group's rows. Any refusal comes before the first of them. */
    abstract Iterator<Row> process(List<Row> rows);

    /** Returns the rows that stand for a bad group, with the cause in their last cell. */
    Iterator<Row> failed(List<Row> rows, byte[] cause) {
        @Nullable Object[] cells = layout.keyCells(rows.get(0), output.length);
        cells[cells.length - 1] = cause;
        return List.of(RowFactory.create(cells)).iterator();
    }

    @Override
    public final Iterator<Row> call(Row key, Iterator<Row> members) {
        List<Row> rows = new ArrayList<>();
        members.forEachRemaining(rows::add);
        try {
            return process(rows);
        } catch (SplineException e) {
            if (settings.errors != null) {
                return failed(rows, String.valueOf(e.getMessage()).getBytes(UTF_8));
            }
            String group = layout.keys.length == 0 ? "" : "Group (" + layout.describeKey(key) + "): ";
            throw new SplineException(
                    group + e.getMessage() + " To let the other groups finish, call withErrorColumn.", e);
        }
    }

    final Model fit(Series series) {
        if (method == null) {
            method = Methods.parse(settings.method);
        }
        return series.fit(method, settings.mergesTies);
    }

    /** Returns a model for each y column, or null for one that is empty while another is not. */
    final @Nullable Model[] fitAll(List<Row> rows) {
        @Nullable Model[] models = new Model[layout.ys.length];
        boolean any = false;
        for (int j = 0; j < models.length; j++) {
            Series series = new Series(rows, layout, layout.ys[j]);
            boolean lastChance = !any && j == models.length - 1;
            if (series.positions.length > 0 || lastChance) {
                models[j] = fit(series);
                any = true;
            }
        }
        return models;
    }
}
