package dev.batten.data.internal;

import dev.batten.data.NdGrid;
import dev.batten.data.SplineException;
import dev.batten.internal.Sizes;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A checked table, with its arrays open to the methods. Never write to them. */
public final class NdGridArrays implements NdGrid {
    /** The values that are given, and their copy. */
    private static final int BYTES_WHILE_COPYING = 2 * Double.BYTES;

    /** Lets sin(x + 20y), whose argument is rounded to far more than its value, close a period. */
    private static final double ROUNDING = 0x1p-40;

    /** A line within this share of a gap from the end of a period, such as 6.283 for 2π, is meant to lie on it. */
    private static final double NEARLY_CLOSING = 0.01;

    /** What messages call each axis. */
    public final List<String> names;

    public final double[][] axes;
    public final double[] values;
    public final TableSize size;

    /** Whether each axis was given a period, which its lines span. */
    public final boolean[] repeats;

    private NdGridArrays(List<String> names, double[][] axes, double[] values, boolean[] repeats) {
        this.names = names;
        this.axes = axes;
        this.values = values;
        this.repeats = repeats;
        size = TableSize.of(axes, "axes");
    }

    public static NdGridArrays copyOf(double[][] axes, double[] values) {
        return copyOf(unnamed(Require.present(axes, "axes").length), axes, values);
    }

    public static NdGridArrays copyOf(List<String> names, double[][] axes, double[] values) {
        TableSize size = TableSize.of(axes, "axes");
        double[][] lines = new double[axes.length][];
        for (int a = 0; a < lines.length; a++) {
            if (axes[a].length == 0) {
                throw new SplineException(names.get(a) + " has no lines. Give each axis at least one.");
            }
            lines[a] = GridArrays.ordered(axes[a].clone(), names.get(a));
        }
        if (Require.present(values, "values").length != size.nodes) {
            throw new SplineException("A table of " + size + " nodes needs " + size.nodes + " values, but got "
                    + values.length + ". Give one for each node, with the last axis running fastest.");
        }
        double[] copy = size.holding(BYTES_WHILE_COPYING, values::clone);
        NdGridArrays grid = new NdGridArrays(names, lines, copy, new boolean[lines.length]);
        grid.requireFinite();
        for (int a = 0; a < lines.length; a++) {
            if (lines[a][0] > lines[a][lines[a].length - 1]) {
                grid.turn(a);
            }
        }
        return grid;
    }

    public static NdGridArrays of(NdGrid grid) {
        return (NdGridArrays) Require.present(grid, "grid");
    }

    /** Returns the names of axes that have none. */
    public static List<String> unnamed(int dimension) {
        return IntStream.range(0, dimension).mapToObj(a -> "axes[" + a + "]").toList();
    }

    /** Returns the distance, among the values, between neighbouring lines of an axis. */
    public int stride(int axis) {
        int stride = 1;
        for (int a = axis + 1; a < axes.length; a++) {
            stride *= axes[a].length;
        }
        return stride;
    }

    private void requireFinite() {
        int node = GridArrays.firstNotFinite(values);
        if (node >= 0) {
            throw new SplineException("values[" + node + "], at " + place(node) + ", is " + values[node]
                    + ", but a table needs a finite value at every node. Fill it in, or remove one of its lines.");
        }
    }

    private String place(int node) {
        StringJoiner place = new StringJoiner(", ");
        for (int a = 0; a < axes.length; a++) {
            place.add(names.get(a) + " = " + axes[a][node / stride(a) % axes[a].length]);
        }
        return place.toString();
    }

    /** Reverses an axis of a grid that is still being made. */
    private void turn(int axis) {
        int stride = stride(axis);
        int span = GridArrays.reversed(axes[axis]).length * stride;
        for (int start = 0; start < values.length; start += span) {
            for (int low = start, high = start + span - stride; low < high; low += stride, high -= stride) {
                for (int k = 0; k < stride; k++) {
                    double kept = values[low + k];
                    values[low + k] = values[high + k];
                    values[high + k] = kept;
                }
            }
        }
    }

    @Override
    public NdGridArrays withPeriod(int axis, double period) {
        double[] lines = axes[TableSize.requireAxis(axis, axes.length)];
        int last = lines.length - 1;
        double end = lines[0] + period;
        if (!(end > lines[0] && Double.isFinite(end))) {
            throw new SplineException("The period of " + names.get(axis) + " cannot be " + period
                    + ". Give the positive distance after which its values repeat.");
        }
        double shortfall = end - lines[last];
        double gap = last == 0 ? 0 : Math.min(lines[1] - lines[0], lines[last] - lines[last - 1]);
        double rounding = 2 * Math.ulp(Math.max(Math.abs(lines[0]), Math.abs(end)));
        if (last > 0 && end > lines[last - 1] && Math.abs(shortfall) <= Math.max(NEARLY_CLOSING * gap, rounding)) {
            if (shortfall <= rounding || isClosed(axis)) {
                requireClosed(axis, "Make them equal, or remove the last line.");
                return closed(axis, last, Math.abs(shortfall) <= rounding ? lines[last] : end);
            }
        } else if (shortfall <= 0) {
            throw new SplineException(names.get(axis) + " runs from " + lines[0] + " to " + lines[last]
                    + ", which is more than its period of " + period + ". Correct the period, or remove the lines past "
                    + end + ".");
        }
        return closed(axis, last + 1, end);
    }

    /** Returns the grid in which the given line, the last or one more, ends the period of an axis. */
    private NdGridArrays closed(int axis, int line, double end) {
        double[][] closedAxes = axes.clone();
        closedAxes[axis] = Arrays.copyOf(axes[axis], line + 1);
        closedAxes[axis][line] = end;
        boolean[] closedRepeats = repeats.clone();
        closedRepeats[axis] = true;
        if (line < axes[axis].length) {
            return new NdGridArrays(names, closedAxes, values, closedRepeats);
        }
        TableSize larger = TableSize.of(closedAxes, "axes");
        double[] longer = larger.holding(BYTES_WHILE_COPYING, () -> new double[larger.nodes]);
        int stride = stride(axis);
        int span = line * stride;
        for (int from = 0, to = 0; from < values.length; from += span, to += span + stride) {
            System.arraycopy(values, from, longer, to, span);
            System.arraycopy(values, from, longer, to + span, stride);
        }
        return new NdGridArrays(names, closedAxes, longer, closedRepeats);
    }

    /** Tells whether the last line of an axis repeats the values of its first, to rounding. */
    public boolean isClosed(int axis) {
        return firstUnmatched(axis) < 0;
    }

    public void requireClosed(int axis, String remedy) {
        int node = firstUnmatched(axis);
        if (node >= 0) {
            int twin = node + (axes[axis].length - 1) * stride(axis);
            throw new SplineException(names.get(axis) + " is periodic, so its last line must repeat its first, but the"
                    + " value is " + values[node] + " at " + place(node) + " and " + values[twin] + " at " + place(twin)
                    + ". " + remedy);
        }
    }

    /** Returns the first node on the first line of an axis whose value is not that on the last, or -1. */
    private int firstUnmatched(int axis) {
        int stride = stride(axis);
        int across = (axes[axis].length - 1) * stride;
        double tolerance = ROUNDING * Sizes.largest(values);
        for (int start = 0; start < values.length; start += across + stride) {
            for (int node = start; node < start + stride; node++) {
                if (Math.abs(values[node + across] - values[node]) > tolerance) {
                    return node;
                }
            }
        }
        return -1;
    }

    @Override
    public int dimension() {
        return axes.length;
    }

    @Override
    public double[] lines(int axis) {
        return axes[TableSize.requireAxis(axis, axes.length)].clone();
    }

    @Override
    public double[] values() {
        return values.clone();
    }

    @Override
    public String toString() {
        return "Table of " + size + " nodes";
    }
}
