package dev.batten.spark;

import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.JavaType;
import dev.batten.series.internal.axis.Position;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;
import org.jspecify.annotations.Nullable;

/** The Spark types that can be an x. */
enum AbscissaType {
    NUMBER("number", DataTypes.DoubleType, JavaType.DOUBLE),
    BIGINT("bigint", DataTypes.DoubleType, JavaType.LONG),
    DATE("date", DataTypes.DateType, JavaType.LOCAL_DATE),
    TIMESTAMP("timestamp", DataTypes.TimestampType, JavaType.INSTANT),
    TIMESTAMP_NTZ("timestamp_ntz", DataTypes.TimestampNTZType, JavaType.LOCAL_DATE_TIME);

    /** Stored in models, so it never changes. */
    final String label;

    /** The type of x in a resampled result. */
    @SuppressWarnings("ImmutableEnumChecker") // These types are Scala objects without state.
    final DataType resultType;

    private final JavaType java;

    AbscissaType(String label, DataType resultType, JavaType java) {
        this.label = label;
        this.resultType = resultType;
        this.java = java;
    }

    static @Nullable AbscissaType ofType(DataType type) {
        if (type instanceof NumericType) {
            return type.equals(DataTypes.LongType)
                            || (type instanceof DecimalType d && d.scale() == 0 && d.precision() <= 20)
                    ? BIGINT
                    : NUMBER;
        }
        return type.equals(DATE.resultType)
                ? DATE
                : type.equals(TIMESTAMP.resultType)
                        ? TIMESTAMP
                        : type.equals(TIMESTAMP_NTZ.resultType) ? TIMESTAMP_NTZ : null;
    }

    static @Nullable AbscissaType ofValue(Object value) {
        return value instanceof Number
                ? NUMBER
                : value instanceof Instant
                        ? TIMESTAMP
                        : value instanceof LocalDate ? DATE : value instanceof LocalDateTime ? TIMESTAMP_NTZ : null;
    }

    AxisKind kind() {
        return java.kind();
    }

    /** Returns the type of a series whose positions turned out to be of some kind: small whole numbers are doubles. */
    AbscissaType of(AxisKind found) {
        return this == BIGINT && found == AxisKind.NUMBER ? NUMBER : this;
    }

    /** Dates and local times share a clock; any other mixture would need a time zone or a unit. */
    boolean accepts(AbscissaType query) {
        return query == (this == BIGINT ? NUMBER : this) || (java.isLocal() && query.java.isLocal());
    }

    /** Returns the position of a value of this type, or of any number if this is numeric. */
    Position position(Object value) {
        if (this == BIGINT && !(value instanceof Long)) {
            return value instanceof BigDecimal decimal ? kind().at(decimal) : NUMBER.position(value);
        }
        return java.position(value);
    }

    /** Returns the value of a position, as a message shows it. */
    Object valueAt(Position position) {
        return this == BIGINT ? kind().decimal(position) : java.value(position, ZoneOffset.UTC);
    }
}
