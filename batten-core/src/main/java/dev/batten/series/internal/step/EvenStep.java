package dev.batten.series.internal.step;

import dev.batten.data.SplineException;
import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.Position;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A distance between numbers, or an elapsed time. It is reckoned in decimal, so that three steps of 0.1 are 0.3. */
record EvenStep(AxisKind kind, BigDecimal length) implements Step {
    private static final BigDecimal MOST_POINTS = BigDecimal.valueOf(1L << 62);

    @Override
    public boolean covers(Position from, Position to) {
        AxisKind own = kind.between(from, to);
        double size = length.doubleValue();
        double excess = (own == AxisKind.NUMBER ? to.coarse() - from.coarse() : own.coordinate(to, from)) - size;
        double doubt = 4 * (own == AxisKind.NUMBER ? spacing(from, to) : Math.ulp(size));
        if (!Double.isFinite(excess) || Math.abs(excess) > doubt) {
            return excess < 0;
        }
        return !own.at(own.decimal(from).add(length)).isBefore(to);
    }

    @Override
    public Places grid(Position origin, Position first, Position last) {
        AxisKind own = kind.between(first, last);
        double finest = own == AxisKind.TIME ? 1e-9 : own == AxisKind.WHOLE ? 1 : spacing(first, last);
        if (length.doubleValue() < finest) {
            throw new SplineException("The step " + length.doubleValue() + " is finer than "
                    + (own == AxisKind.NUMBER
                            ? "doubles are at this x, " + finest
                                    + " apart. Take a larger step, or subtract an offset from x."
                            : (own == AxisKind.TIME ? "a nanosecond" : "these whole numbers")
                                    + ". Take a larger one."));
        }
        BigDecimal through = kind.between(origin, origin).decimal(origin);
        BigDecimal start =
                through.add(stepsWithin(own.decimal(first).subtract(through)).multiply(length));
        BigDecimal steps = stepsWithin(own.decimal(last).subtract(start));
        if (steps.compareTo(MOST_POINTS) > 0) {
            throw new SplineException(
                    "The step " + length.doubleValue() + " gives too many points. Take a larger one.");
        }
        // One more, since it may round to the last position.
        long count = steps.longValue() + 2;
        return Places.within(
                first, last, count, length.doubleValue(), Progression.of(own, start, length, BigDecimal.ONE, count));
    }

    private BigDecimal stepsWithin(BigDecimal distance) {
        return distance.divide(length, 0, RoundingMode.FLOOR);
    }

    private static double spacing(Position low, Position high) {
        return Math.max(Math.ulp(low.coarse()), Math.ulp(high.coarse()));
    }
}
