package dev.batten.surface.internal.axis;

import static dev.batten.surface.internal.axis.NotAKnotSystem.subtract;

/**
 * The factorised equations of interpolation along a {@linkplain BasisAxis#periodic periodic} axis. Unknown i is the
 * coefficient of the B-spline centred on line i, and the last equals the first.
 *
 * <p>The inner equations are solved with the first value standing in for that coefficient. The solution is linear in it,
 * so the equation at the seam then gives the correction.
 */
public final class PeriodicSystem implements InterpolationSystem {
    private final NotAKnotSystem inner;
    private final int last;

    /** The weights, at the seam, of the unknowns before it, on it and after it. */
    private final double[] seam = new double[4];

    /** The change in each unknown that raises the value at the seam by 1, and leaves those on the other lines. */
    private final double[] response;

    public PeriodicSystem(BasisAxis axis, String name) {
        inner = new NotAKnotSystem(axis, name, 1);
        last = axis.lines.pieces();
        axis.weights(0, axis.lines.first, 0, seam);
        response = new double[last + 1];
        response[0] = 1;
        response[last] = 1;
        inner.solveAlong(new double[][] {response}, 0, 1);
        double rise = 1 + excess(response[last - 1], 1, response[1]);
        for (int i = 0; i <= last; i++) {
            response[i] /= rise;
        }
    }

    /** Returns how far the value at the seam lies above the coefficient there. */
    private double excess(double before, double on, double after) {
        return seam[0] * (before - on) + seam[2] * (after - on);
    }

    @Override
    public void solveAlong(double[][] rows, int from, int to) {
        for (int i = from; i < to; i++) {
            rows[i][last] = rows[i][0];
        }
        inner.solveAlong(rows, from, to);
        for (int i = from; i < to; i++) {
            double[] row = rows[i];
            subtract(row, 1, response, excess(row[last - 1], row[0], row[1]), 0, last + 1);
        }
    }

    @Override
    public void solveAcross(double[][] rows, int from, int to) {
        System.arraycopy(rows[0], from, rows[last], from, to - from);
        inner.solveAcross(rows, from, to);
        // The last row repeats the first, so meanwhile it can hold the excess.
        double[] excess = rows[last];
        for (int j = from; j < to; j++) {
            excess[j] = excess(rows[last - 1][j], rows[0][j], rows[1][j]);
        }
        for (int i = 0; i < last; i++) {
            subtract(rows[i], 1, excess, response[i], from, to);
        }
        System.arraycopy(rows[0], from, rows[last], from, to - from);
    }
}
