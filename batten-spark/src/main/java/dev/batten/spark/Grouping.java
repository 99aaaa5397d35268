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
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.CalendarIntervalType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;

/**
 * Plans a task over the groups of a DataFrame: one shuffle, and a sort by key that Spark can spill. Inside the plan the
 * columns are named by their number, so no name of the user's is ever parsed.
 */
final class Grouping {
    private Grouping() {}

    /** Refuses a Spark Connect session, which is one that cannot give its context. */
    static void requireClassic(Runnable askForContext) {
        try {
            askForContext.run();
        } catch (UnsupportedOperationException | LinkageError e) {
            throw new SplineException(
                    "This is a Spark Connect session, and Batten needs a classic one. Start Spark without --remote or"
                            + " SPARK_REMOTE, and with spark.api.mode=classic.",
                    e);
        }
    }

    static Dataset<Row> select(Dataset<Row> data, int[] columns) {
        String[] names = data.columns();
        return numbered(data)
                .select(Arrays.stream(columns)
                        .mapToObj(column -> col(number(column)).as(names[column]))
                        .toArray(Column[]::new));
    }

    static Dataset<Row> run(Dataset<Row> data, GroupTask task) {
        ColumnRoles roles = task.roles;
        SparkSession spark = data.sparkSession();
        task.sparkFraction = spark.sparkContext().getConf().getDouble("spark.memory.fraction", 0.6);
        List<Column> carried = new ArrayList<>();
        for (int i = 0; i < roles.schema.size(); i++) {
            carried.add(col(number(i)).cast(asBytes(roles.field(i).dataType())).as(number(i)));
        }
        Column[] keys = keys(roles, carried);
        Dataset<Row> input = numbered(data).select(carried.toArray(Column[]::new));
        StructType output = new StructType(task.output);
        List<Encoder<Row>> encoders =
                encoders(spark, input.select(keys).schema(), input.schema(), (StructType) asBytes(output));
        Dataset<Row> groups =
                input.groupBy(keys).as(encoders.get(0), encoders.get(1)).flatMapGroups(task, encoders.get(2));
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
    private static Column[] keys(ColumnRoles roles, List<Column> carried) {
        if (roles.keys.length == 0) {
            return new Column[] {lit(true).as("whole")};
        }
        Column[] keys = new Column[roles.keys.length];
        for (int k = 0; k < keys.length; k++) {
            int column = roles.keys[k];
            DataType type = roles.field(column).dataType();
            keys[k] = col(number(column));
            if (!isOrderable(type) || !asBytes(type).equals(type)) {
                carried.add(sortable(keys[k], type, roles.name(column)).as("key" + k));
                keys[k] = col("key" + k);
            }
        }
        return keys;
    }

    /** Spark groups by maps and calendar intervals but cannot sort them, so they get a stand-in that it can. */
    private static Column sortable(Column value, DataType type, String name) {
        if (isOrderable(type)) {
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

    private static boolean isOrderable(DataType type) {
        if (type instanceof ArrayType array) {
            return isOrderable(array.elementType());
        } else if (type instanceof StructType struct) {
            return Arrays.stream(struct.fields()).allMatch(field -> isOrderable(field.dataType()));
        } else if (type instanceof UserDefinedType<?> defined) {
            return isOrderable(defined.sqlType());
        }
        // By name, since Spark 3.5 lacks the classes of the last three.
        return !(type instanceof MapType || type instanceof CalendarIntervalType)
                && !type.typeName().matches("variant|geometry.*|geography.*");
    }

    /**
     * Returns encoders that use java.time whatever the session prefers: the java.sql classes lose the days that their
     * calendar or the JVM's zone skips. An encoder follows the thread's active session, so one is lent for the call.
     */
    private static List<Encoder<Row>> encoders(SparkSession spark, StructType... schemas) {
        SparkSession javaTime = spark.newSession();
        javaTime.conf().set("spark.sql.datetime.java8API.enabled", true);
        scala.Option<SparkSession> active = SparkSession.getActiveSession();
        SparkSession.setActiveSession(javaTime);
        try {
            return Arrays.stream(schemas).map(Encoders::row).toList();
        } finally {
            if (active.isDefined()) {
                SparkSession.setActiveSession(active.get());
            } else {
                SparkSession.clearActiveSession();
            }
        }
    }
}
