package dev.batten.cli.plot.frame;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Ticks on a scale of logarithms: at powers of ten, at round numbers between them, or at every so many powers. */
final class LogTicks {
    private static final String SUFFIX = " (log scale)";

    /** The leading digits that get a label, from the densest choice to the sparsest. */
    private static final List<String> DIGITS = List.of("123456789", "12357", "125", "1");

    private static final int[] STRIDES = {2, 5, 10, 20, 50, 100, 200};

    /** Powers of ten need less room than the even steps of a linear axis, which would look crowded. */
    private static final double SPACING = 0.6;

    /** Fewer decades than this hold too few single digits, and look nearly linear. */
    private static final double LEAST_DECADES = 0.6;

    /** The least distance between marks without a label, in pixels. */
    private static final double MARK_SPACING = 2.5;

    private final PixelScale scale;
    private final double start;
    private final double end;

    private LogTicks(PixelScale scale) {
        this.scale = scale;
        start = scale.start().doubleValue();
        end = scale.end().doubleValue();
    }

    static AxisTicks choose(PixelScale scale, double spacing, boolean horizontal) {
        var axis = new LogTicks(scale);
        return axis.end - axis.start < LEAST_DECADES
                ? axis.evenSteps(spacing, horizontal)
                : new AxisTicks(axis.powers(SPACING * spacing, horizontal), SUFFIX);
    }

    private List<AxisTicks.Tick> powers(double spacing, boolean horizontal) {
        for (String digits : DIGITS) {
            List<AxisTicks.Tick> ticks = ticks(digits, 1, false);
            if (fit(ticks, spacing, horizontal)) {
                return ticks(digits, 1, decade() * StrictMath.log10(10.0 / 9) >= MARK_SPACING);
            }
        }
        List<AxisTicks.Tick> ticks = List.of();
        for (int stride : STRIDES) {
            ticks = ticks("1", stride, false);
            if (fit(ticks, spacing, horizontal)) {
                break;
            }
        }
        return ticks;
    }

    private double decade() {
        return scale.pixels() / (end - start);
    }

    private static boolean fit(List<AxisTicks.Tick> ticks, double spacing, boolean horizontal) {
        for (int i = 1; i < ticks.size(); i++) {
            if (ticks.get(i).at() - ticks.get(i - 1).at() < spacing) {
                return false;
            }
        }
        return !horizontal || new AxisTicks(ticks, "").isLegible();
    }

    /** Labels some leading digits of every so many powers, and may mark the other digits without a label. */
    private List<AxisTicks.Tick> ticks(String labelled, int stride, boolean marks) {
        boolean plain = NumberTicks.isPlain((int) Math.ceil(start)) && NumberTicks.isPlain((int) Math.floor(end));
        List<AxisTicks.Tick> ticks = new ArrayList<>();
        for (int power = Math.floorDiv((int) Math.floor(start), stride) * stride; power <= end; power += stride) {
            for (int digit = 1; digit <= 9; digit++) {
                double at = power + StrictMath.log10(digit);
                boolean named = labelled.indexOf('0' + digit) >= 0;
                if (start <= at && at <= end && (named || marks)) {
                    String label = plain || power == 0
                            ? BigDecimal.valueOf(digit, -power).toPlainString()
                            : digit + "e" + power;
                    ticks.add(new AxisTicks.Tick(scale.at(at), named ? label.replace('-', '−') : "", ""));
                }
            }
        }
        return ticks;
    }

    /** Takes the ticks of a linear axis that is everywhere as crowded as this one is at its upper end. */
    private AxisTicks evenSteps(double spacing, boolean horizontal) {
        double low = Math.max(StrictMath.pow(10, start), Double.MIN_VALUE);
        double high = Math.min(Math.max(StrictMath.pow(10, end), Math.nextUp(low)), Double.MAX_VALUE);
        double pixels = decade() * ((high - low) / high) / StrictMath.log(10);
        AxisTicks linear = NumberTicks.choose(new PixelScale(low, high, 0, pixels), spacing, horizontal);
        List<AxisTicks.Tick> ticks = new ArrayList<>();
        for (AxisTicks.Tick tick : linear.ticks()) {
            double value = Extent.between(low, high, tick.at() / pixels);
            ticks.add(new AxisTicks.Tick(scale.at(StrictMath.log10(value)), tick.label(), ""));
        }
        return new AxisTicks(ticks, linear.suffix() + SUFFIX);
    }
}
