package dev.batten.series.internal.axis;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** The Java classes that can be an x, each with its way to a position and back. */
public enum JavaType {
    DOUBLE,
    LONG,
    INSTANT,
    ZONED_DATE_TIME,
    OFFSET_DATE_TIME,
    LOCAL_DATE_TIME,
    LOCAL_DATE;

    public static @Nullable JavaType of(Object x) {
        if (x instanceof Number) {
            return x instanceof Long ? LONG : DOUBLE;
        } else if (x instanceof Instant) {
            return INSTANT;
        } else if (x instanceof ZonedDateTime) {
            return ZONED_DATE_TIME;
        } else if (x instanceof OffsetDateTime) {
            return OFFSET_DATE_TIME;
        } else if (x instanceof LocalDateTime) {
            return LOCAL_DATE_TIME;
        }
        return x instanceof LocalDate ? LOCAL_DATE : null;
    }

    public AxisKind kind() {
        return this == DOUBLE ? AxisKind.NUMBER : this == LONG ? AxisKind.WHOLE : AxisKind.TIME;
    }

    /** Tells whether values are what a clock or calendar showed, with no zone. */
    public boolean isLocal() {
        return this == LOCAL_DATE || this == LOCAL_DATE_TIME;
    }

    /** Returns the position of a value of this type. Local ones count as if in UTC. */
    public Position position(Object x) {
        return switch (this) {
            case DOUBLE -> Position.of(((Number) x).doubleValue());
            case LONG -> Position.ofWhole(((Number) x).longValue());
            case INSTANT -> Position.of((Instant) x);
            case ZONED_DATE_TIME -> Position.of(((ZonedDateTime) x).toInstant());
            case OFFSET_DATE_TIME -> Position.of(((OffsetDateTime) x).toInstant());
            case LOCAL_DATE_TIME -> Position.of(((LocalDateTime) x).toInstant(ZoneOffset.UTC));
            case LOCAL_DATE -> Position.of((double) ((LocalDate) x).toEpochDay() * 86_400);
        };
    }

    /** Returns the value at a position, with times as a zone's clocks show them. */
    public Object value(Position position, ZoneId zone) {
        return switch (this) {
            case DOUBLE -> Double.valueOf(position.coarse());
            case LONG -> Long.valueOf(position.toWhole());
            case INSTANT -> position.toInstant();
            case ZONED_DATE_TIME -> position.toInstant().atZone(zone);
            case OFFSET_DATE_TIME -> OffsetDateTime.ofInstant(position.toInstant(), zone);
            case LOCAL_DATE_TIME -> LocalDateTime.ofInstant(position.toInstant(), zone);
            case LOCAL_DATE -> LocalDate.ofInstant(position.toInstant(), zone);
        };
    }
}
