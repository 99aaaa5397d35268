package dev.batten.tensor.internal.fitting;

import dev.batten.surface.internal.axis.InterpolationSystem;
import dev.batten.surface.internal.axis.NotAKnotSystem;
import dev.batten.surface.internal.axis.PeriodicSystem;
import dev.batten.tensor.internal.form.TableAxis;

/**
 * Solves one axis's equations on every run of a table's numbers along it, in place. The runs are copied out a tile at a
 * time: a tile stays in the cache, and the JIT compiler vectorises a loop only if its arrays share one index.
 */
final class AxisSolver {
    /** The numbers in a tile, unless the axis is so long that the narrowest has more. */
    private static final int TILE = 1 << 15;

    /** The fewest neighbouring runs that repay vector instructions. */
    private static final int NARROWEST = 8;

    private static final int ABREAST = 4;

    private AxisSolver() {}

    static void solve(TableAxis axis, double[] numbers) {
        InterpolationSystem system =
                axis.wraps ? new PeriodicSystem(axis.basis, axis.name) : new NotAKnotSystem(axis.basis, axis.name);
        if (axis.stride < NARROWEST) {
            along(system, axis.lines.length, axis.stride, numbers);
        } else {
            across(system, axis.lines.length, axis.stride, numbers);
        }
    }

    private static void across(InterpolationSystem system, int length, int stride, double[] numbers) {
        int widest = Math.min(stride, Math.max(NARROWEST, TILE / length));
        double[][] tile = new double[length][widest];
        for (int start = 0; start < numbers.length; start += length * stride) {
            for (int corner = start, width; corner < start + stride; corner += width) {
                width = Math.min(widest, start + stride - corner);
                for (int i = 0; i < length; i++) {
                    System.arraycopy(numbers, corner + i * stride, tile[i], 0, width);
                }
                system.solveAcross(tile, 0, width);
                for (int i = 0; i < length; i++) {
                    System.arraycopy(tile[i], 0, numbers, corner + i * stride, width);
                }
            }
        }
    }

    private static void along(InterpolationSystem system, int length, int stride, double[] numbers) {
        int runs = numbers.length / length;
        double[][] tile = new double[Math.min(ABREAST, runs)][length];
        for (int run = 0; run < runs; run += ABREAST) {
            int count = Math.min(ABREAST, runs - run);
            for (int k = 0; k < count; k++) {
                copy(numbers, start(run + k, length, stride), stride, tile[k], 0, 1, length);
            }
            system.solveAlong(tile, 0, count);
            for (int k = 0; k < count; k++) {
                copy(tile[k], 0, 1, numbers, start(run + k, length, stride), stride, length);
            }
        }
    }

    private static int start(int run, int length, int stride) {
        return run / stride * length * stride + run % stride;
    }

    private static void copy(double[] source, int from, int fromStep, double[] target, int to, int toStep, int count) {
        if (fromStep == 1 && toStep == 1) {
            System.arraycopy(source, from, target, to, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            target[to + i * toStep] = source[from + i * fromStep];
        }
    }
}
