package dev.batten.cli.plot.frame;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Ticks at multiples of 1, 2 or 5 times a power of ten, in decimal arithmetic so that they are round at any size. */
final class NumberTicks {
    private static final int[] MULTIPLES = {1, 2, 5};

    /** Labels that would need more digits than this are counted from an offset. */
    private static final int MOST_DIGITS = 7;

    private static final int MOST_DIGITS_WITH_EXPONENT = 5;
    private static final int LOWEST_PLAIN_EXPONENT = -4;
    private static final int HIGHEST_PLAIN_EXPONENT = 6;

    private NumberTicks() {}

    /** Takes the finest step whose ticks are far enough apart. */
    static AxisTicks choose(PixelScale scale, double spacing, boolean horizontal) {
        int largest = exponent(scale.end().subtract(scale.start()));
        AxisTicks outermost = new AxisTicks(List.of(), "");
        for (int power = largest - 2; power <= largest; power++) {
            for (int multiple : MULTIPLES) {
                BigDecimal step = BigDecimal.valueOf(multiple, -power);
                if (scale.at(scale.start().add(step)) >= spacing) {
                    AxisTicks axis = axis(scale, step);
                    List<AxisTicks.Tick> ticks = axis.ticks();
                    if (ticks.size() < 2) {
                        // One tick gives no scale, so the ends of the step before must do.
                        return outermost;
                    } else if (!horizontal || axis.isLegible()) {
                        return axis;
                    }
                    outermost = new AxisTicks(List.of(ticks.get(0), ticks.get(ticks.size() - 1)), axis.suffix());
                }
            }
        }
        return outermost;
    }

    private static List<BigDecimal> multiples(PixelScale scale, BigDecimal step) {
        List<BigDecimal> values = new ArrayList<>();
        BigDecimal value = scale.start().divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; value.compareTo(scale.end()) <= 0; value = value.add(step)) {
            values.add(value);
        }
        return values;
    }

    private static AxisTicks axis(PixelScale scale, BigDecimal step) {
        BigDecimal offset = offset(scale, step);
        List<BigDecimal> values = multiples(scale, step);
        int exponent = exponent(
                values.stream().map(value -> value.subtract(offset).abs()).reduce(step, BigDecimal::max));
        List<AxisTicks.Tick> ticks = new ArrayList<>();
        for (BigDecimal value : values) {
            ticks.add(new AxisTicks.Tick(scale.at(value), label(value.subtract(offset), exponent, exponent(step)), ""));
        }
        return new AxisTicks(
                ticks, offset.signum() == 0 ? "" : (offset.signum() > 0 ? " − " : " + ") + whole(offset.abs()));
    }

    /** Returns zero, or the roundest number in or just short of a range that is narrow beside its distance from zero. */
    private static BigDecimal offset(PixelScale scale, BigDecimal step) {
        BigDecimal far = scale.start().abs().compareTo(scale.end().abs()) > 0 ? scale.start() : scale.end();
        if (exponent(far) - exponent(step) < (isPlain(exponent(far)) ? MOST_DIGITS : MOST_DIGITS_WITH_EXPONENT)) {
            return BigDecimal.ZERO;
        }
        return far.setScale(-exponent(scale.end().subtract(scale.start())) - 1, RoundingMode.DOWN);
    }

    private static String whole(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        boolean plain = stripped.toPlainString().length() <= stripped.precision() + 5;
        return plain ? stripped.toPlainString() : label(stripped, exponent(stripped), -stripped.scale());
    }

    /** Writes all the labels of an axis with one exponent and to one decimal place. */
    private static String label(BigDecimal value, int exponent, int lastPlace) {
        int shown = isPlain(exponent) ? 0 : exponent;
        if (shown != 0 && value.signum() == 0) {
            return "0";
        }
        String digits = value.scaleByPowerOfTen(-shown)
                .setScale(Math.max(0, shown - lastPlace), RoundingMode.HALF_EVEN)
                .toPlainString();
        return (shown == 0 ? digits : digits + "e" + shown).replace('-', '−');
    }

    static boolean isPlain(int exponent) {
        return exponent >= LOWEST_PLAIN_EXPONENT && exponent <= HIGHEST_PLAIN_EXPONENT;
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}
