package dev.batten.surface.internal.geometry;

/**
 * The two questions that a triangulation asks, answered exactly for coordinates from {@link Extent#normalise}. Rounded
 * arithmetic answers when its error bound allows, and expansions otherwise (Shewchuk, 1997).
 */
public final class Predicates {
    // Bounds on the rounding of each determinant, as parts of the sum of the sizes of its terms.
    private static final double ORIENTATION_ERROR = 4 * 0x1p-53;
    private static final double CIRCLE_ERROR = 16 * 0x1p-53;

    private Predicates() {}

    /** Returns 1 if c is to the left of the line from a to b, -1 if it is to the right, and 0 if it is on it. */
    public static int orientation(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (ax - cx) * (by - cy);
        double right = (ay - cy) * (bx - cx);
        double determinant = left - right;
        if (Math.abs(determinant) >= ORIENTATION_ERROR * (Math.abs(left) + Math.abs(right))) {
            return determinant > 0 ? 1 : determinant < 0 ? -1 : 0;
        }
        return new Expansion()
                .plusProduct(Expansion.difference(ax, cx), Expansion.difference(by, cy))
                .minusProduct(Expansion.difference(ay, cy), Expansion.difference(bx, cx))
                .signum();
    }

    /**
     * Returns 1 if point d is inside the circle through the anticlockwise points a, b and c, -1 if it is outside, and 0
     * if it is on it. A squared distance is dx² + weightY dy², so the axes are scaled without rounding a coordinate.
     */
    public static int inCircle(double[] x, double[] y, double weightY, int a, int b, int c, int d) {
        double ax = x[a] - x[d];
        double ay = y[a] - y[d];
        double bx = x[b] - x[d];
        double by = y[b] - y[d];
        double cx = x[c] - x[d];
        double cy = y[c] - y[d];
        double liftA = ax * ax + weightY * (ay * ay);
        double liftB = bx * bx + weightY * (by * by);
        double liftC = cx * cx + weightY * (cy * cy);
        double determinant = liftA * (bx * cy - cx * by) + liftB * (cx * ay - ax * cy) + liftC * (ax * by - bx * ay);
        double size = liftA * (Math.abs(bx * cy) + Math.abs(cx * by))
                + liftB * (Math.abs(cx * ay) + Math.abs(ax * cy))
                + liftC * (Math.abs(ax * by) + Math.abs(bx * ay));
        if (Math.abs(determinant) > CIRCLE_ERROR * size) {
            return determinant > 0 ? 1 : -1;
        }
        return exactInCircle(x, y, weightY, new int[] {a, b, c}, d);
    }

    private static int exactInCircle(double[] x, double[] y, double weightY, int[] corners, int d) {
        Expansion[] dx = new Expansion[3];
        Expansion[] dy = new Expansion[3];
        for (int k = 0; k < 3; k++) {
            dx[k] = Expansion.difference(x[corners[k]], x[d]);
            dy[k] = Expansion.difference(y[corners[k]], y[d]);
        }
        Expansion weight = Expansion.difference(weightY, 0);
        Expansion determinant = new Expansion();
        for (int k = 0; k < 3; k++) {
            int i = (k + 1) % 3;
            int j = (k + 2) % 3;
            Expansion weighted = new Expansion().plusProduct(weight, dy[k]);
            determinant.plusProduct(
                    new Expansion().plusProduct(dx[k], dx[k]).plusProduct(weighted, dy[k]),
                    new Expansion().plusProduct(dx[i], dy[j]).minusProduct(dx[j], dy[i]));
        }
        return determinant.signum();
    }
}
