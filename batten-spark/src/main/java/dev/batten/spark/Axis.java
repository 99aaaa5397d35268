package dev.batten.spark;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of x. Each maps its values, in order, to a <i>position</i>: a long that is compared without rounding. A
 * time's position is its microseconds since 1970; a number's is its bits, arranged to sort.
 */
enum Axis {
    NUMBER("number", DataTypes.DoubleType),
    DATE("date", DataTypes.DateType),
    TIMESTAMP("timestamp", DataTypes.TimestampType),
    TIMESTAMP_NTZ("timestamp_ntz", DataTypes.TimestampNTZType);

    static final long SECOND = 1_000_000;
    static final long DAY = 86_400 * SECOND;

    /** About 73,000 years. Within this of 1970, sums and differences of times do not overflow. */
    static final long FARTHEST = 1L << 61;

    /** Stored in models, so it never changes. */
    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // These types are Scala objects without state.
    final DataType type;

    Axis(String label, DataType type) {
        this.label = label;
        this.type = type;
    }

    static @Nullable Axis ofType(DataType type) {
        for (Axis axis : values()) {
            if (axis.type.equals(type)) {
                return axis;
            }
        }
        return type instanceof NumericType ? NUMBER : null;
    }

    static @Nullable Axis ofValue(Object value) {
        if (value instanceof Number) {
            return NUMBER;
        } else if (value instanceof Instant || value instanceof java.sql.Timestamp) {
            return TIMESTAMP;
        } else if (value instanceof LocalDate || value instanceof java.sql.Date) {
            return DATE;
        }
        return value instanceof LocalDateTime ? TIMESTAMP_NTZ : null;
    }

    /** Returns the position of a value that {@link #ofValue} knows. */
    static long position(Object value) {
        if (value instanceof Number number) {
            return positionOf(number.doubleValue());
        } else if (value instanceof Instant instant) {
            return DateTimeUtils.instantToMicros(instant);
        } else if (value instanceof java.sql.Timestamp timestamp) {
            return DateTimeUtils.fromJavaTimestamp(timestamp);
        } else if (value instanceof LocalDateTime time) {
            return position(time.toInstant(ZoneOffset.UTC));
        }
        long days =
                value instanceof LocalDate date ? date.toEpochDay() : DateTimeUtils.fromJavaDate((java.sql.Date) value);
        // Dates reach further than microseconds do. Those that would overflow stay beyond FARTHEST.
        return Math.max(Long.MIN_VALUE / DAY, Math.min(days, Long.MAX_VALUE / DAY)) * DAY;
    }

    static long positionOf(double number) {
        // Adding zero makes -0.0 the same place as 0.0.
        return flip(Double.doubleToLongBits(number + 0.0));
    }

    static double numberAt(long position) {
        return Double.longBitsToDouble(flip(position));
    }

    /** Reverses the order of the negative numbers' bits. It is its own inverse. */
    private static long flip(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }

    static Instant instantAt(long position) {
        return Instant.EPOCH.plus(position, ChronoUnit.MICROS);
    }

    /** Returns the value that a row holds for a position. */
    Object valueAt(long position) {
        return switch (this) {
            case NUMBER -> Double.valueOf(numberAt(position));
            case DATE -> LocalDate.ofEpochDay(Math.floorDiv(position, DAY));
            case TIMESTAMP -> instantAt(position);
            case TIMESTAMP_NTZ -> LocalDateTime.ofInstant(instantAt(position), ZoneOffset.UTC);
        };
    }

    /**
     * Returns the x that a spline sees. A time counts seconds from the first sample: seconds from 1970 would be rounded
     * by an eighth of a microsecond.
     */
    double coordinate(long position, long first) {
        if (this == NUMBER) {
            return numberAt(position);
        }
        return (isUsable(position) ? (double) (position - first) : (double) position - (double) first) / SECOND;
    }

    boolean isUsable(long position) {
        return this == NUMBER ? Double.isFinite(numberAt(position)) : -FARTHEST < position && position < FARTHEST;
    }

    /** Dates and local times share a clock; any other mixture would need a time zone or a unit. */
    boolean accepts(Axis query) {
        return query == this || (isLocal() && query.isLocal());
    }

    private boolean isLocal() {
        return this == DATE || this == TIMESTAMP_NTZ;
    }
}
