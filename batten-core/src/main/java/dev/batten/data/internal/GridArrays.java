package dev.batten.data.internal;

import dev.batten.data.Grid;
import dev.batten.data.SplineException;
import dev.batten.data.internal.filling.GridFiller;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A checked grid, with its arrays open to the methods. Never write to them. */
public final class GridArrays implements Grid {
    public final double[] x;
    public final double[] y;

    /** One array for each x line: the JIT compiler vectorises a loop only if its arrays share one index. */
    public final double[][] rows;

    private GridArrays(double[] x, double[] y, boolean fills, IntFunction<double[]> rowCopy) {
        boolean flipX = x[1] < x[0];
        boolean flipY = y[1] < y[0];
        rows = new double[x.length][];
        for (int i = 0; i < x.length; i++) {
            double[] row = rowCopy.apply(i);
            int j = fills ? firstInfinite(row) : firstNotFinite(row);
            if (j >= 0) {
                throw new SplineException("The value at x[" + i + "] = " + x[i] + ", y[" + j + "] = " + y[j] + " is "
                        + row[j] + ", but a grid needs a finite value at every crossing. Fill in missing cells, or"
                        + " remove their lines. Grid.filled fills those that are NaN.");
            }
            rows[flipX ? x.length - 1 - i : i] = flipY ? reversed(row) : row;
        }
        this.x = flipX ? reversed(x) : x;
        this.y = flipY ? reversed(y) : y;
        if (fills) {
            GridFiller.fill(this.x, this.y, rows);
        }
    }

    public static GridArrays copyOf(double[] xLines, double[] yLines, double[] z) {
        return copyOf(xLines, yLines, z, false);
    }

    /** Fills the cells that are NaN, or else refuses them. */
    public static GridArrays copyOf(double[] xLines, double[] yLines, double[] z, boolean fills) {
        double[] x = lines(xLines, "x");
        double[] y = lines(yLines, "y");
        if (Require.present(z, "z").length != (long) x.length * y.length) {
            throw new SplineException(x.length + " x lines and " + y.length + " y lines need "
                    + (long) x.length * y.length + " values, but z has " + z.length + ". Put the value at (x[i], y[j])"
                    + " in z[i * " + y.length + " + j].");
        }
        return new GridArrays(x, y, fills, i -> Arrays.copyOfRange(z, i * y.length, (i + 1) * y.length));
    }

    public static GridArrays copyOf(double[] xLines, double[] yLines, double[][] z, boolean fills) {
        double[] x = lines(xLines, "x");
        double[] y = lines(yLines, "y");
        if (Require.present(z, "z").length != x.length) {
            throw new SplineException("There are " + x.length + " x lines, but z has " + z.length + " rows. Put the"
                    + " value at (x[i], y[j]) in z[i][j]" + (z.length == y.length ? ", or swap x and y." : "."));
        }
        return new GridArrays(x, y, fills, i -> {
            String name = "z[" + i + "]";
            Require.sameLength(z[i], name, y, "y");
            return z[i].clone();
        });
    }

    public static GridArrays of(Grid grid) {
        return (GridArrays) Require.present(grid, "grid");
    }

    /** Returns an array for a number at each crossing of so many lines. */
    public static double[] allocate(int rows, int columns) {
        if ((long) rows * columns > Integer.MAX_VALUE - 8) {
            throw new SplineException(
                    rows + " by " + columns + " numbers are more than a Java array holds. Work on the grid in parts.");
        }
        return new double[rows * columns];
    }

    /** Returns rows of equal length one after the other. */
    public static double[] flatten(double[][] rows) {
        int columns = rows[0].length;
        double[] flat = allocate(rows.length, columns);
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, flat, i * columns, columns);
        }
        return flat;
    }

    private static double[] lines(double[] given, String name) {
        double[] lines = Require.copy(given, name);
        if (lines.length < 2) {
            throw new SplineException(
                    "A grid needs at least 2 " + name + " lines, but got " + lines.length + ". Add lines.");
        }
        return ordered(lines, name);
    }

    /** Checks that one or more lines are finite and all ascend or all descend, and returns them. */
    static double[] ordered(double[] lines, String name) {
        int last = lines.length - 1;
        Require.finite(lines, name);
        boolean ascending = (last > 0 && lines[last] == lines[0]) ? lines[1] > lines[0] : lines[last] > lines[0];
        for (int i = 1; i <= last; i++) {
            if (ascending ? lines[i] <= lines[i - 1] : lines[i] >= lines[i - 1]) {
                throw new SplineException("The " + name + " lines must all increase or all decrease, but " + name + "["
                        + i + "] = " + lines[i] + (lines[i] == lines[i - 1] ? " repeats " : " follows ") + name + "["
                        + (i - 1) + "] = " + lines[i - 1] + ". Sort the lines with their values, and remove repeats.");
            }
        }
        if (Double.isInfinite(lines[last] - lines[0])) {
            throw new SplineException("The distance from " + name + " = " + lines[0] + " to " + lines[last]
                    + " is too large for a double. Use a larger unit for " + name + ".");
        }
        return lines;
    }

    private static int firstInfinite(double[] row) {
        return IntStream.range(0, row.length)
                .filter(j -> Double.isInfinite(row[j]))
                .findFirst()
                .orElse(-1);
    }

    static int firstNotFinite(double[] row) {
        for (int j = 0; j < row.length; j++) {
            if (!Double.isFinite(row[j])) {
                return j;
            }
        }
        return -1;
    }

    static double[] reversed(double[] values) {
        for (int low = 0, high = values.length - 1; low < high; low++, high--) {
            double kept = values[low];
            values[low] = values[high];
            values[high] = kept;
        }
        return values;
    }

    @Override
    public double[] x() {
        return x.clone();
    }

    @Override
    public double[] y() {
        return y.clone();
    }

    @Override
    public double[] z() {
        return flatten(rows);
    }

    @Override
    public String toString() {
        return x.length + " by " + y.length + " grid on [" + x[0] + ", " + x[x.length - 1] + "] by [" + y[0] + ", "
                + y[y.length - 1] + "]";
    }
}
