package dev.batten.cli.surface;

import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.data.Samples;
import dev.batten.surface.BSplineSurface;
import dev.batten.surface.Surface;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/**
 * The furthest that a bicubic goes outside its grid's values.
 *
 * @param share how far that is, in widths of the values' range
 */
record Overshoot(double value, double share) {
    /** Less than a step on even lines makes the cubic overshoot. */
    private static final double VISIBLE = 0.05;

    private static final int PARTS = 4;

    /** Returns nothing if it is slight, or if {@code auto} finds that the lines around it support a cubic's peak. */
    static Optional<Overshoot> unsupported(Surface bicubic, Grid grid) {
        double[] z = grid.z();
        DoubleSummaryStatistics data = Arrays.stream(z).summaryStatistics();
        // A surface stays within the range of its coefficients.
        if (Arrays.stream(BSplineSurface.from(bicubic).coefficients()).noneMatch(c -> share(c, data) > VISIBLE)) {
            return Optional.empty();
        }
        double[] x = grid.x();
        double[] y = grid.y();
        double[] ys = parts(y, 0, y.length - 1);
        double worst = data.getMin();
        int cellX = 0;
        int cellY = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            double[] values = bicubic.gridValues(parts(x, i, i + 1), ys);
            for (int k = 0; k < values.length; k++) {
                if (share(values[k], data) > share(worst, data)) {
                    worst = values[k];
                    cellX = i;
                    cellY = Math.min(k % ys.length / PARTS, y.length - 2);
                }
            }
        }
        boolean supported = true;
        for (int side = 0; side < 2 && share(worst, data) > VISIBLE; side++) {
            int row = (cellX + side) * y.length;
            int column = cellY + side;
            double[] alongX = new double[x.length];
            Arrays.setAll(alongX, i -> z[i * y.length + column]);
            supported &= takesTheCubic(x, alongX) && takesTheCubic(y, Arrays.copyOfRange(z, row, row + y.length));
        }
        // A peak that is high for each line's range can still be far higher where two of them cross.
        return supported && share(worst, data) <= 1
                ? Optional.empty()
                : Optional.of(new Overshoot(worst, share(worst, data)));
    }

    private static boolean takesTheCubic(double[] x, double[] y) {
        return Methods.auto().choose(Samples.of(x, y)).equals(Methods.cubic());
    }

    private static double share(double value, DoubleSummaryStatistics data) {
        double width = data.getMax() - data.getMin();
        return width > 0 ? Math.max(data.getMin() - value, value - data.getMax()) / width : 0;
    }

    private static double[] parts(double[] lines, int from, int to) {
        double[] places = new double[PARTS * (to - from) + 1];
        Arrays.setAll(places, k -> {
            int i = from + k / PARTS;
            return i == to ? lines[i] : lines[i] + (lines[i + 1] - lines[i]) * (k % PARTS) / PARTS;
        });
        return places;
    }
}
