package dev.batten.surface.internal.interpolation;

import dev.batten.internal.Parallel;
import dev.batten.surface.internal.evaluation.SurfaceForm;
import java.util.Arrays;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The conditions that keep a bicubic monotone along one direction. Node (i, j) is the i-th along that direction on the
 * j-th line across it; p is the slope along, and q the slope across. Every change only shrinks a derivative.
 */
final class MonotoneLines {
    private final double[] along;
    private final int stride;
    private final double[] across;
    private final int crossStride;
    private final double[] z;
    private final double[] p;
    private final double[] q;

    MonotoneLines(double[] along, int stride, double[] across, int crossStride, double[] z, double[] p, double[] q) {
        this.along = along;
        this.stride = stride;
        this.across = across;
        this.crossStride = crossStride;
        this.z = z;
        this.p = p;
        this.q = q;
    }

    /** Returns the number from zero to the value that is nearest to the limit. */
    static double shrunk(double value, double limit) {
        return value > 0 ? Math.min(value, Math.max(limit, 0)) : Math.max(value, Math.min(limit, 0));
    }

    private int node(int i, int j) {
        return i * stride + j * crossStride;
    }

    private double rise(int i, int j) {
        return z[node(i + 1, j)] - z[node(i, j)];
    }

    /** Keeps each slope between zero and three times each secant beside it (Hyman, 1983). */
    void limitSlopes() {
        for (int node = 0; node < z.length; node++) {
            int i = node / stride % along.length;
            if (i + 1 < along.length) {
                double limit = 3 * ((z[node + stride] - z[node]) / (along[i + 1] - along[i]));
                p[node] = shrunk(p[node], limit);
                p[node + stride] = shrunk(p[node + stride], limit);
            }
        }
    }

    /** Tells whether a cell's edges, on line j and on its neighbour l, both move with the sign or are flat. */
    private boolean moves(int i, int j, int l, int sign) {
        return l >= 0 && l < across.length && sign * rise(i, j) >= 0 && sign * rise(i, l) >= 0;
    }

    /**
     * Shrinks the slopes across until each inner row of control points of a monotone cell rises by at least a third of
     * the cell's width times the greater of the given slopes along its edge.
     */
    void limitCrossSlopes(double[] slopes, @Nullable Executor executor) {
        Parallel.split(executor, across.length, SurfaceForm.grain(along.length), (from, to) -> {
            for (int j = from; j < to; j++) {
                limitCrossSlopes(slopes, j);
            }
        });
    }

    private void limitCrossSlopes(double[] slopes, int j) {
        double[] signed = new double[along.length];
        Arrays.setAll(signed, i -> q[node(i, j)]);
        double[] sizes = Arrays.stream(signed).map(Math::abs).toArray();
        int edges = along.length - 1;
        // Slopes of opposite signs share the room, and shrinking either further does no harm.
        for (int i = 0; i < edges; i++) {
            double fall = signed[i] - signed[i + 1];
            if (Math.signum(signed[i]) * Math.signum(signed[i + 1]) < 0) {
                double room = room(i, j, slopes, fall > 0 ? 1 : -1);
                double part = Math.min(room / Math.abs(fall), 1);
                sizes[i] = Math.min(sizes[i], part * Math.abs(signed[i]));
                sizes[i + 1] = Math.min(sizes[i + 1], part * Math.abs(signed[i + 1]));
            }
        }
        // Of the rest, the larger may exceed the smaller by the room. A sweep each way settles that.
        for (int i = 0; i < edges; i++) {
            sizes[i + 1] = Math.min(sizes[i + 1], sizes[i] + room(i, j, slopes, signed[i + 1] > 0 ? -1 : 1));
        }
        for (int i = edges - 1; i >= 0; i--) {
            sizes[i] = Math.min(sizes[i], sizes[i + 1] + room(i, j, slopes, signed[i] > 0 ? 1 : -1));
        }
        for (int i = 0; i <= edges; i++) {
            q[node(i, j)] = Math.copySign(sizes[i], signed[i]);
        }
    }

    /** Returns the most that the slope across may fall along an edge, or with the sense -1 the most it may rise. */
    private double room(int i, int j, double[] slopes, int sense) {
        double steeper = Math.max(Math.abs(slopes[node(i, j)]), Math.abs(slopes[node(i + 1, j)]));
        double spare = Math.max(Math.abs(rise(i, j)) - (along[i + 1] - along[i]) / 3 * steeper, 0);
        double room = Double.POSITIVE_INFINITY;
        for (int side = -1; side <= 1; side += 2) {
            if (moves(i, j, j + side, sense * side)) {
                room = Math.min(room, spare / (Math.abs(across[j + side] - across[j]) / 3));
            }
        }
        return room;
    }

    /** Shrinks a node's twist until its row of control points in the cell towards (k, l) has a monotone end slope. */
    double limitedTwist(int i, int j, int k, int l, double twist) {
        int edge = Math.min(i, k);
        double b = (across[l] - across[j]) / 3;
        double rowRise = rise(edge, j) + b * (q[node(edge + 1, j)] - q[node(edge, j)]);
        double slope = p[node(i, j)] + b * twist;
        double kept = slope;
        for (int sign = -1; sign <= 1; sign += 2) {
            if (moves(edge, j, l, sign)) {
                double most = 3 * (sign * rowRise / (along[edge + 1] - along[edge]));
                kept = sign * Math.max(Math.min(sign * kept, most), 0);
            }
        }
        return kept == slope ? twist : shrunk(twist, (kept - p[node(i, j)]) / b);
    }
}
