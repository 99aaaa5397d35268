package dev.batten.cli.plot.frame;

import dev.batten.io.table.internal.NumberText;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Maps numbers to pixels along an axis. The margin is kept apart from the data's ends, so that nothing overflows near
 * the largest double or rounds away beside a large offset.
 *
 * @param margin the room beyond each end, as a fraction of the distance between them
 */
public record PixelScale(double low, double high, double margin, double pixels) {
    private static final double DAY = 86_400;

    /** Computed values that spread over no more units in the last place than this are a constant and its rounding. */
    private static final int NOISE = 256;

    /** Covers an extent, which is widened if it is a single value, or computed and constant but for rounding. */
    public static PixelScale of(Extent extent, boolean computed, boolean time, double margin, double pixels) {
        double low = extent.low;
        double high = extent.high;
        if (low > high) {
            return new PixelScale(0, time ? DAY : 1, margin, pixels);
        } else if (high - low > (computed ? NOISE * Math.ulp(high) : 0)) {
            return new PixelScale(low, high, margin, pixels);
        }
        double reach = low == 0 && high == 0 ? 1 : Math.abs(high) / 10;
        reach = Math.max(time ? DAY : reach, 2 * NOISE * Math.ulp(high));
        return new PixelScale(
                Math.max(low - reach, -Double.MAX_VALUE), Math.min(high + reach, Double.MAX_VALUE), margin, pixels);
    }

    /** Covers an extent of logarithms, which is widened to a decade if the numbers are constant but for rounding. */
    public static PixelScale ofLogarithms(Extent extent, double margin, double pixels) {
        if (extent.low > extent.high) {
            return new PixelScale(0, 1, margin, pixels);
        }
        double reach = extent.high - extent.low > NOISE * Math.ulp(1 + Math.abs(extent.high)) ? 0 : 0.5;
        return new PixelScale(extent.low - reach, extent.high + reach, margin, pixels);
    }

    /** Returns the distance from the start of the axis. */
    public double at(double value) {
        return place(Extent.fraction(low, high, value));
    }

    public double at(BigDecimal value) {
        return place(value.subtract(decimal(low))
                .divide(span(), MathContext.DECIMAL64)
                .doubleValue());
    }

    private double place(double fraction) {
        return pixels * (fraction + margin) / (1 + 2 * margin);
    }

    BigDecimal start() {
        return decimal(low).subtract(span().multiply(BigDecimal.valueOf(margin)));
    }

    BigDecimal end() {
        return decimal(high).add(span().multiply(BigDecimal.valueOf(margin)));
    }

    /** Takes 0.1 for the round number that was meant, unless the axis is so narrow that the difference would show. */
    private BigDecimal decimal(double end) {
        return high - low < 1e6 * Math.ulp(end) ? new BigDecimal(end) : new BigDecimal(NumberText.shortest(end));
    }

    private BigDecimal span() {
        return decimal(high).subtract(decimal(low));
    }

    /** Widens the margin, if need be, until a pixel stands for as much as on another axis. */
    public PixelScale atLeastAsCoarseAs(PixelScale other) {
        double ratio = other.end()
                .subtract(other.start())
                .divide(span(), MathContext.DECIMAL64)
                .doubleValue();
        double wanted = (Math.min(ratio, 1e300) * pixels / other.pixels - 1) / 2;
        return wanted > margin ? new PixelScale(low, high, wanted, pixels) : this;
    }
}
