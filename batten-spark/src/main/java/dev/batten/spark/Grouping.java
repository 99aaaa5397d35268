package dev.batten.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.map_entries;
import static org.apache.spark.sql.functions.sort_array;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.transform;
import static org.apache.spark.sql.functions.when;

import dev.batten.data.SplineException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.RowOrdering;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.CalendarIntervalType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Plans a task over the groups of a DataFrame: one shuffle, and a sort by key that Spark can spill. Inside the plan the
 * columns are named by their number, so no name of the user's is ever parsed.
 */
final class Grouping {
    private Grouping() {}

    static Dataset<Row> select(Dataset<Row> data, int[] columns) {
        String[] names = data.columns();
        return numbered(data)
                .select(Arrays.stream(columns)
                        .mapToObj(column -> col(number(column)).as(names[column]))
                        .toArray(Column[]::new));
    }

    static Dataset<Row> run(Dataset<Row> data, GroupTask task) {
        Layout layout = task.layout;
        List<Column> carried = new ArrayList<>();
        for (int i = 0; i < layout.schema.size(); i++) {
            carried.add(col(number(i)).cast(asBytes(layout.field(i).dataType())).as(number(i)));
        }
        Column[] keys = keys(layout, carried);
        Dataset<Row> input = numbered(data).select(carried.toArray(Column[]::new));
        StructType output = new StructType(task.output);
        Dataset<Row> groups = input.groupBy(keys)
                .as(encoder(input.select(keys).schema()), encoder(input.schema()))
                .flatMapGroups(task, encoder((StructType) asBytes(output)));
        Column[] named = new Column[output.size()];
        for (int i = 0; i < named.length; i++) {
            StructField field = task.output[i];
            named[i] = col(number(i)).cast(field.dataType()).as(field.name(), field.metadata());
        }
        return numbered(groups).select(named);
    }

    /** Tasks get and give strings as bytes: Spark's strings need not be valid UTF-8, and Java's would repair them. */
    private static DataType asBytes(DataType type) {
        if (type instanceof StringType) {
            return DataTypes.BinaryType;
        } else if (type instanceof ArrayType array) {
            return new ArrayType(asBytes(array.elementType()), array.containsNull());
        } else if (type instanceof MapType map) {
            return new MapType(asBytes(map.keyType()), asBytes(map.valueType()), map.valueContainsNull());
        } else if (type instanceof StructType struct) {
            return new StructType(Arrays.stream(struct.fields())
                    .map(f -> new StructField(f.name(), asBytes(f.dataType()), f.nullable(), f.metadata()))
                    .toArray(StructField[]::new));
        }
        return type;
    }

    private static Dataset<Row> numbered(Dataset<Row> data) {
        return data.toDF(IntStream.range(0, data.columns().length)
                .mapToObj(Grouping::number)
                .toArray(String[]::new));
    }

    private static String number(int column) {
        return "c" + column;
    }

    /** Returns what to group by, adding a column for each key that cannot be compared in the form it is carried in. */
    private static Column[] keys(Layout layout, List<Column> carried) {
        if (layout.keys.length == 0) {
            return new Column[] {lit(true).as("whole")};
        }
        Column[] keys = new Column[layout.keys.length];
        for (int k = 0; k < keys.length; k++) {
            int column = layout.keys[k];
            DataType type = layout.field(column).dataType();
            keys[k] = col(number(column));
            if (!RowOrdering.isOrderable(type) || !asBytes(type).equals(type)) {
                carried.add(sortable(keys[k], type, layout.name(column)).as("key" + k));
                keys[k] = col("key" + k);
            }
        }
        return keys;
    }

    /** Spark groups by maps and calendar intervals but cannot sort them, so they get a stand-in that it can. */
    private static Column sortable(Column value, DataType type, String name) {
        if (RowOrdering.isOrderable(type)) {
            return value;
        } else if (type instanceof CalendarIntervalType) {
            return value.cast(DataTypes.StringType);
        } else if (type instanceof MapType map) {
            StructType entry = new StructType().add("key", map.keyType()).add("value", map.valueType());
            return sort_array(sortable(map_entries(value), DataTypes.createArrayType(entry), name));
        } else if (type instanceof ArrayType array) {
            return transform(value, element -> sortable(element, array.elementType(), name));
        } else if (type instanceof StructType fields) {
            Column[] parts = new Column[fields.size()];
            for (int i = 0; i < parts.length; i++) {
                StructField field = fields.fields()[i];
                parts[i] = sortable(value.getField(field.name()), field.dataType(), name)
                        .as(number(i));
            }
            return when(value.isNotNull(), struct(parts));
        }
        throw new SplineException("The key column \"" + name + "\" holds the type " + type.simpleString()
                + ", which Spark cannot group by. Cast it to another type.");
    }

    /**
     * Returns an encoder that uses java.time whatever the session prefers: the java.sql classes lose the days that their
     * calendar or the JVM's zone skips. The setting holds for this call on this thread alone.
     */
    private static Encoder<Row> encoder(StructType schema) {
        SQLConf conf = SQLConf.get().clone();
        conf.setConfString("spark.sql.datetime.java8API.enabled", "true");
        return SQLConf.withExistingConf(conf, () -> Encoders.row(schema));
    }
}
