package dev.batten.series.internal.axis;

import static dev.batten.series.internal.axis.Position.NANOS;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * What positions stand for, and so how they become the <i>coordinates</i> that a spline sees. A double far from zero
 * has too few digits for a fine stamp, so times and very large whole numbers are counted from their series' start.
 */
public enum AxisKind {
    /** Doubles, which are their own coordinates. */
    NUMBER,
    /** Whole numbers, which may be beyond 2^53, as nanoseconds since 1970 are. */
    WHOLE,
    /** Times. Their coordinates are seconds. */
    TIME;

    /** About 73,000 years. Within this of 1970, microseconds can be added and subtracted in a long. */
    private static final double FARTHEST_SECOND = 0x1p61 / 1e6;

    /** Returns the kind for a series between two positions: whole numbers that doubles hold are plain numbers. */
    public AxisKind between(Position first, Position last) {
        return this == WHOLE && Math.max(Math.abs(first.coarse()), Math.abs(last.coarse())) < 0x1p53 ? NUMBER : this;
    }

    /** Returns the position whose coordinate is 0 in a series that starts at a position. */
    public Position origin(Position first) {
        return this == NUMBER ? Position.ZERO : first;
    }

    public boolean isUsable(Position position) {
        return Math.abs(position.coarse()) < (this == TIME ? FARTHEST_SECOND : Double.POSITIVE_INFINITY);
    }

    /** Returns the distance from an origin, rounded once wherever a double can tell the stamps apart. */
    public double coordinate(Position position, Position origin) {
        double coarse = position.coarse() - origin.coarse();
        double fine = position.fine() - origin.fine();
        if (this == NUMBER || fine == 0) {
            return coarse;
        } else if (this == WHOLE) {
            return coarse + fine;
        } else if (Math.abs(coarse) < 9e6) {
            return (coarse * NANOS + fine) / NANOS;
        }
        return (long) fine % 1000 == 0 ? (coarse * 1e6 + fine / 1000) / 1e6 : coarse + fine / NANOS;
    }

    /** Returns the coordinates of positions. Never write to the array, which may be theirs. */
    public double[] coordinates(Positions positions, Position origin) {
        if (this == NUMBER) {
            return positions.numbers();
        }
        double[] coordinates = new double[positions.size()];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = coordinate(positions.get(i), origin);
        }
        return coordinates;
    }

    /** Returns the position that has a coordinate. */
    public Position position(double coordinate, Position origin) {
        if (this == NUMBER || !Double.isFinite(coordinate)) {
            return Position.of(coordinate);
        } else if (this == WHOLE) {
            return at(decimal(origin).add(Decimals.of(coordinate)));
        }
        double whole = Math.floor(coordinate);
        return Position.ofTime(origin.coarse() + whole, origin.fine() + (coordinate - whole) * NANOS);
    }

    /** Rounds a computed stamp for printing: a time to the microsecond, unless distances below 1 ms matter. */
    public Position rounded(Position position, double distance) {
        if (this == TIME && distance >= 1e-3) {
            return Position.ofTime(position.coarse(), Math.floor(position.fine() / 1000 + 0.5) * 1000);
        }
        return this == WHOLE && distance >= 1000
                ? new Position(position.coarse(), Math.rint(position.fine()))
                : position;
    }

    /** Returns a finite position as a number, or as seconds since 1970. */
    public BigDecimal decimal(Position position) {
        if (this == WHOLE && Math.abs(position.coarse()) >= 0x1p53) {
            return new BigDecimal(position.coarse()).add(Decimals.of(position.fine()));
        }
        BigDecimal coarse = Decimals.of(position.coarse());
        return this != TIME || position.fine() == 0
                ? coarse
                : coarse.add(Decimals.of(position.fine()).movePointLeft(9));
    }

    /** Returns the position of a number, or of some seconds since 1970. */
    public Position at(BigDecimal decimal) {
        if (this == TIME) {
            BigDecimal seconds = decimal.setScale(0, RoundingMode.FLOOR);
            return Position.ofTime(
                    seconds.doubleValue(),
                    decimal.subtract(seconds).movePointRight(9).doubleValue());
        } else if (this == WHOLE
                && decimal.scale() == 0
                && decimal.unscaledValue().bitLength() < Long.SIZE) {
            return Position.ofWhole(decimal.longValue());
        }
        double nearest = decimal.doubleValue();
        return this == NUMBER || !Double.isFinite(nearest) || Math.abs(nearest) < 0x1p53
                ? Position.of(nearest)
                : new Position(
                        nearest, decimal.subtract(new BigDecimal(nearest)).doubleValue());
    }
}
