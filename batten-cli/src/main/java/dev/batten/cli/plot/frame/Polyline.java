package dev.batten.cli.plot.frame;

import dev.batten.cli.plot.svg.Svg;
import java.util.Arrays;
import java.util.BitSet;

/** Points joined in order, with a gap at each point that is not finite. */
public final class Polyline {
    /** Simplifying a stretch can take time quadratic in its length, so stretches are kept short. */
    private static final int STRETCH = 256;

    public double[] x;
    public double[] y;
    public int size;

    public Polyline() {
        x = new double[16];
        y = new double[16];
    }

    /** Takes the arrays without a copy. */
    public Polyline(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        size = x.length;
    }

    public void add(double px, double py) {
        if (size == x.length) {
            x = Arrays.copyOf(x, 2 * size + 2);
            y = Arrays.copyOf(y, 2 * size + 2);
        }
        x[size] = px;
        y[size++] = py;
    }

    public void addGap() {
        add(Double.NaN, Double.NaN);
    }

    /** Tells whether there is a point to draw at an index, which may be out of range. */
    public boolean has(int i) {
        return i >= 0 && i < size && Double.isFinite(x[i]) && Double.isFinite(y[i]);
    }

    public void extend(Extent xs, Extent ys) {
        for (int i = 0; i < size; i++) {
            if (has(i)) {
                xs.add(x[i]);
                ys.add(y[i]);
            }
        }
    }

    /** Returns the line in pixels, without the points that lie within a tolerance of what remains. */
    public Polyline inPixels(PlotFrame frame, double tolerance) {
        var pixels = new Polyline();
        for (int i = 0; i < size; i++) {
            if (has(i)) {
                pixels.add(frame.x(x[i]), frame.y(y[i]));
            } else if (has(i - 1)) {
                pixels.addGap();
            }
        }
        return pixels.simplified(tolerance);
    }

    /** Douglas and Peucker's (1973) simplification. */
    public Polyline simplified(double tolerance) {
        var kept = new BitSet(size);
        int from = 0;
        for (int i = 0; i < size; i++) {
            if (!has(i - 1) || !has(i) || !has(i + 1) || i - from == STRETCH) {
                kept.set(i);
                keepCorners(from, i, tolerance, kept);
                from = i;
            }
        }
        var result = new Polyline();
        kept.stream().forEach(i -> result.add(x[i], y[i]));
        return result;
    }

    private void keepCorners(int from, int to, double tolerance, BitSet kept) {
        double dx = x[to] - x[from];
        double dy = y[to] - y[from];
        double chord = dx * dx + dy * dy;
        double worst = tolerance * tolerance;
        int corner = -1;
        for (int i = from + 1; i < to; i++) {
            // The distance is to the segment, not its line: a spike may double back along the line.
            double t = chord == 0 ? 0 : ((x[i] - x[from]) * dx + (y[i] - y[from]) * dy) / chord;
            t = t < 0 ? 0 : t > 1 ? 1 : t;
            double ex = x[i] - x[from] - t * dx;
            double ey = y[i] - y[from] - t * dy;
            if (ex * ex + ey * ey > worst) {
                worst = ex * ex + ey * ey;
                corner = i;
            }
        }
        if (corner >= 0) {
            kept.set(corner);
            keepCorners(from, corner, tolerance, kept);
            keepCorners(corner, to, tolerance, kept);
        }
    }

    public double length() {
        double length = 0;
        for (int i = 1; i < size; i++) {
            length += has(i - 1) && has(i) ? Math.abs(x[i] - x[i - 1]) + Math.abs(y[i] - y[i - 1]) : 0;
        }
        return length;
    }

    /** Returns path data in steps between rounded points, so that rounding does not add up. */
    public String pathData() {
        var data = new StringBuilder();
        long lastX = 0;
        long lastY = 0;
        for (int i = 0; i < size; i++) {
            if (has(i)) {
                long px = Math.round(x[i] * 10);
                long py = Math.round(y[i] * 10);
                if (has(i - 1)) {
                    data.append(has(i - 2) ? ' ' : 'l').append(Svg.tenths(px - lastX) + " " + Svg.tenths(py - lastY));
                } else {
                    // A point between two gaps shows as a dot.
                    data.append("M" + Svg.tenths(px) + " " + Svg.tenths(py) + (has(i + 1) ? "" : "h.1"));
                }
                lastX = px;
                lastY = py;
            }
        }
        return data.toString();
    }
}
