package dev.batten.cli.axis;

import dev.batten.cli.message.Failure;
import dev.batten.cli.request.PlaceOptions;
import dev.batten.data.Interval;
import dev.batten.io.table.internal.NumberText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.LongToDoubleFunction;

/** Positions along an axis. Even ones are computed on demand, so that their number costs no memory. */
public final class Places {
    private static final int EXACT_BITS = 53;

    private final long count;
    private final LongToDoubleFunction position;
    private final boolean listed;

    /** The significant digits that tell neighbours apart. */
    private final int leastDigits;

    private Places(long count, LongToDoubleFunction position, boolean listed, int leastDigits) {
        this.count = count;
        this.position = position;
        this.listed = listed;
        this.leastDigits = leastDigits;
    }

    public static Places listed(double[] xs) {
        return new Places(xs.length, i -> xs[(int) i], true, NumberText.EXACT);
    }

    /** Returns two or more places from one end of a span to the other, both exactly. */
    public static Places evenly(Interval span, long count) {
        double from = span.from();
        double to = span.to();
        long gaps = count - 1;
        double step = to / (double) gaps - from / (double) gaps;
        BigDecimal start = StepSize.decimal(from);
        BigDecimal many = BigDecimal.valueOf(gaps);
        LongToDoubleFunction position = exactly(
                start.multiply(many),
                StepSize.decimal(to).subtract(start),
                many,
                gaps,
                i -> i == gaps ? to : Math.min(to, from + step * (double) i));
        double digits = Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to)) / step)) + 2;
        return new Places(count, position, false, (int) Math.min(NumberText.EXACT, digits));
    }

    /** Returns the start of a span, and each step after it that is not past the end. */
    public static Places stepping(Interval span, StepSize stepSize) {
        double from = span.from();
        double step = stepSize.size();
        double estimate = span.length() / step;
        if (!(estimate < (double) PlaceOptions.MOST)
                || step < Math.ulp(Math.max(Math.abs(from), Math.abs(span.to())))) {
            throw Failure.usage("--step is too small for the range of the data. Give a larger one.");
        }
        // Rounding and the lengths of months leave the estimate off by less than this.
        long last = (long) (estimate * (stepSize.months > 0 ? 1.001 : 1)) + 2;
        while (last > 0 && stepSize.after(from, last) > span.to()) {
            last--;
        }
        LongToDoubleFunction slowly = i -> stepSize.after(from, i);
        LongToDoubleFunction position = stepSize.months > 0
                ? slowly
                : exactly(StepSize.decimal(from), stepSize.length, BigDecimal.ONE, last, slowly);
        return new Places(last + 1, position, false, NumberText.EXACT);
    }

    /**
     * Returns (a + i b) / c with a single rounding, which makes three steps of 0.1 print as 0.3, provided that the terms
     * scale to integers that a double holds.
     */
    private static LongToDoubleFunction exactly(
            BigDecimal a, BigDecimal b, BigDecimal c, long last, LongToDoubleFunction otherwise) {
        int scale = Math.max(0, Math.max(a.scale(), b.scale()));
        BigInteger start = a.movePointRight(scale).toBigInteger();
        BigInteger step = b.movePointRight(scale).toBigInteger();
        BigInteger divisor = c.movePointRight(scale).toBigInteger();
        BigInteger largest = start.abs().add(step.multiply(BigInteger.valueOf(last)));
        if (largest.max(divisor).bitLength() > EXACT_BITS) {
            return otherwise;
        }
        long first = start.longValue();
        long each = step.longValue();
        double by = divisor.doubleValue();
        return i -> (double) (first + i * each) / by;
    }

    public long count() {
        return count;
    }

    public double at(long i) {
        return position.applyAsDouble(i);
    }

    /** Returns up to some number of places from one on. */
    public double[] block(long from, int most) {
        double[] xs = new double[(int) Math.min(most, count - from)];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = at(from + i);
        }
        return xs;
    }

    /** Returns the places that decide whether all are in a domain: each of a list, or the ends of a sequence. */
    public double[] extremes() {
        return listed ? block(0, (int) count) : new double[] {at(0), at(count - 1)};
    }

    /** Tells whether any place falls within a day on an axis of dates. */
    public boolean needClock(DataAxis axis) {
        for (double x : listed ? extremes() : block(0, 2)) {
            if (axis.needsClock(x)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the digits to print when results have so many: rounding must not run the places together. */
    public int digits(int ofResults) {
        return Math.max(ofResults, leastDigits);
    }
}
