package dev.batten.spark;

import dev.batten.data.SplineException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.LongUnaryOperator;

/** A distance between numbers, reckoned in decimal, so that three steps of 0.1 are 0.3. */
record NumberStep(BigDecimal exact, double length) implements Step {
    static NumberStep parse(String text, String role) {
        double length = number(text, role);
        if (length <= 0) {
            throw new SplineException("The " + role + " is " + text + ". Give a number above 0.");
        }
        return new NumberStep(decimal(length), length);
    }

    @Override
    public long parseOrigin(String text) {
        return Axis.positionOf(number(text, "origin"));
    }

    @Override
    public boolean covers(long from, long to) {
        double low = Axis.numberAt(from);
        double high = Axis.numberAt(to);
        double excess = high - low - length;
        if (!Double.isFinite(excess) || Math.abs(excess) > 4 * spacing(low, high)) {
            return excess < 0;
        }
        return decimal(high).subtract(decimal(low)).compareTo(exact) <= 0;
    }

    @Override
    public LongUnaryOperator grid(long origin, long first, long last) {
        double spacing = spacing(Axis.numberAt(first), Axis.numberAt(last));
        if (length < spacing) {
            throw new SplineException("The step " + length + " is finer than doubles are at this x, " + spacing
                    + " apart. Take a larger step, or subtract an offset from x.");
        }
        BigDecimal through = decimal(Axis.numberAt(origin));
        BigDecimal steps = decimal(Axis.numberAt(first)).subtract(through).divide(exact, 0, RoundingMode.FLOOR);
        BigDecimal start = through.add(steps.multiply(exact));
        return index -> Axis.positionOf(
                start.add(exact.multiply(BigDecimal.valueOf(index))).doubleValue());
    }

    private static double spacing(double low, double high) {
        return Math.max(Math.ulp(low), Math.ulp(high));
    }

    private static double number(String text, String role) {
        String refusal = "The " + role + " \"" + text + "\" is not a finite number, and x is numeric. Give a number.";
        try {
            double number = new BigDecimal(text).doubleValue();
            if (Double.isInfinite(number)) {
                throw new SplineException(refusal);
            }
            return number;
        } catch (NumberFormatException e) {
            throw new SplineException(refusal, e);
        }
    }

    /** Returns a short decimal that reads back as the number. Double.toString would differ between Java versions. */
    private static BigDecimal decimal(double number) {
        BigDecimal full = new BigDecimal(number);
        if (number == Math.rint(number) && Math.abs(number) < 0x1p63) {
            return full;
        }
        for (int digits = 15; digits <= 17; digits++) {
            BigDecimal rounded = full.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (rounded.doubleValue() == number) {
                return rounded.stripTrailingZeros();
            }
        }
        return full;
    }
}
