package dev.batten.series.internal.step;

import static dev.batten.series.internal.axis.Position.NANOS;

import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.Position;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The positions start + i rise / run, each rounded once. Integers serve where they can, since decimals are slow. */
final class Progression {
    private static final int EXACT_BITS = 53;

    private Progression() {}

    static LongFunction<Position> of(AxisKind kind, BigDecimal start, BigDecimal rise, BigDecimal run, long count) {
        LongFunction<Position> quick = kind == AxisKind.NUMBER
                ? ofSmallIntegers(start, rise, run, count - 1)
                : kind == AxisKind.TIME ? ofNanoseconds(start, rise, run) : null;
        if (quick != null) {
            return quick;
        } else if (run.compareTo(BigDecimal.ONE) == 0) {
            return i -> kind.at(start.add(rise.multiply(BigDecimal.valueOf(i))));
        }
        return i -> kind.at(start.add(rise.multiply(BigDecimal.valueOf(i)).divide(run, MathContext.DECIMAL128)));
    }

    /** Returns the numbers up to an index, or null unless their terms scale to integers that a double holds. */
    static @Nullable LongFunction<Position> ofSmallIntegers(
            BigDecimal start, BigDecimal rise, BigDecimal run, long last) {
        int scale = Math.max(0, Math.max(start.scale(), rise.scale()));
        BigInteger base = start.multiply(run).movePointRight(scale).toBigInteger();
        BigInteger step = rise.movePointRight(scale).toBigInteger();
        BigInteger divisor = run.movePointRight(scale).toBigInteger();
        if (base.abs().add(step.multiply(BigInteger.valueOf(last))).max(divisor).bitLength() > EXACT_BITS) {
            return null;
        }
        long first = base.longValue();
        long each = step.longValue();
        double by = divisor.doubleValue();
        return i -> Position.of((double) (first + i * each) / by);
    }

    private static @Nullable LongFunction<Position> ofNanoseconds(BigDecimal start, BigDecimal rise, BigDecimal run) {
        BigDecimal[] step = rise.movePointRight(9).divideAndRemainder(run);
        if (step[0].compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            return null;
        }
        Position first = AxisKind.TIME.at(start);
        long seconds = step[0].longValue() / NANOS;
        long nanos = step[0].longValue() % NANOS;
        double left = step[1].doubleValue();
        double parts = run.doubleValue();
        return i -> {
            // The index is split so that its product with the nanoseconds fits a long.
            long low = i % NANOS * nanos;
            long whole = i * seconds + i / NANOS * nanos + low / NANOS;
            return Position.ofTime(
                    first.coarse() + (double) whole, first.fine() + (double) (low % NANOS) + (double) i * left / parts);
        };
    }
}
