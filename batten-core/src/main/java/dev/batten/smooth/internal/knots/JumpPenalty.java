package dev.batten.smooth.internal.knots;

/** The roughness that automatic knots penalise: the jumps of a spline's highest derivative (Dierckx, 1982). */
public final class JumpPenalty {
    private JumpPenalty() {}

    /**
     * Returns a row for each interior knot, none of them repeated. Row i holds the jumps there of B-splines i to
     * {@code i + degree + 1}, times Hᵏ / k! for the degree k and the mean knot gap H, so it has no unit.
     */
    public static double[][] of(double[] knots, int degree) {
        double[][] rows = new double[knots.length - 2 * degree - 2][degree + 2];
        double gap = (knots[knots.length - degree - 1] - knots[degree]) / (rows.length + 1);
        for (int i = 0; i < rows.length; i++) {
            int knot = i + degree + 1;
            for (int spline = i; spline <= knot; spline++) {
                // A B-spline is a divided difference of truncated powers, of which only one breaks at this knot.
                double jump = (knots[spline + degree + 1] - knots[spline]) / gap;
                for (int other = spline; other <= spline + degree + 1; other++) {
                    jump /= other == knot ? 1 : (knots[other] - knots[knot]) / gap;
                }
                rows[i][spline - i] = jump;
            }
        }
        return rows;
    }
}
