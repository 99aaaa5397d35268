package dev.batten.surface.internal.radial;

import dev.batten.function.internal.form.FormData;
import dev.batten.internal.EnvelopeCholesky;
import dev.batten.surface.internal.geometry.Extent;
import dev.batten.surface.internal.sites.ScaledValues;
import dev.batten.surface.internal.sites.Sites;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves (K + D) a + T β = z with Tᵀa = 0, for kernels K, a diagonal D and the planes T. Three anchor sites far apart
 * take up the constraint: every other site's kernel comes with the multiples of theirs that cancel its plane. What is
 * left is positive definite (Beatson, Light and Billings, 2000).
 */
final class RadialSystem {
    /**
     * The solution in scaled values.
     *
     * @param score minus twice the restricted log likelihood, which compares across scalings of the axes
     */
    @SuppressWarnings("ArrayRecordComponent") // Solutions are never compared.
    record Solution(double[] multiples, double[] atAnchors, double score) {}

    private final Sites sites;
    private final ScaledValues values;
    private final RadialKernel kernel;
    private final double scaleX;
    private final double scaleY;
    private final int[] anchors = new int[3];
    private final int[] others;

    /** Each site's barycentric coordinates in the triangle of the anchors. */
    private final double[][] shares;

    RadialSystem(Sites sites, ScaledValues values, RadialKernel kernel, double scaleX, double scaleY) {
        this.sites = sites;
        this.values = values;
        this.kernel = kernel;
        this.scaleX = scaleX;
        this.scaleY = scaleY;
        // In turn each anchor moves to the site that makes their triangle largest, which keeps the shares small.
        for (int k = 0; k < sites.size(); k++) {
            anchors[0] = sites.x[k] < sites.x[anchors[0]] ? k : anchors[0];
            anchors[1] = sites.x[k] > sites.x[anchors[1]] ? k : anchors[1];
        }
        for (int turn = 2; turn < 8; turn++) {
            int corner = turn % 3;
            for (int k = 0; k < sites.size(); k++) {
                boolean isFurther = Math.abs(area(corner, sites.x[k], sites.y[k])) > Math.abs(area(corner));
                anchors[corner] = isFurther ? k : anchors[corner];
            }
        }
        others = IntStream.range(0, sites.size())
                .filter(k -> k != anchors[0] && k != anchors[1] && k != anchors[2])
                .toArray();
        shares = new double[others.length][];
        Arrays.setAll(shares, i -> shares(sites.x[others[i]], sites.y[others[i]]));
    }

    private double area(int corner) {
        return area(corner, sites.x[anchors[corner]], sites.y[anchors[corner]]);
    }

    /** Returns twice the area, in parts of the box, of the anchors' triangle with one corner moved to a point. */
    private double area(int corner, double x, double y) {
        int b = anchors[(corner + 1) % 3];
        int c = anchors[(corner + 2) % 3];
        double width = sites.hull.extentX.length();
        double height = sites.hull.extentY.length();
        return (sites.x[b] - x) / width * ((sites.y[c] - y) / height)
                - (sites.y[b] - y) / height * ((sites.x[c] - x) / width);
    }

    private double[] shares(double x, double y) {
        return new double[] {area(0, x, y) / area(0), area(1, x, y) / area(1), area(2, x, y) / area(2)};
    }

    private double entry(int a, int b, double ridge) {
        double u = (sites.x[a] - sites.x[b]) * scaleX;
        double v = (sites.y[a] - sites.y[b]) * scaleY;
        return a == b ? ridge / values.w[a] : kernel.value(u * u + v * v);
    }

    private double[] withAnchors(int site, double ridge) {
        return Arrays.stream(anchors)
                .mapToDouble(anchor -> entry(site, anchor, ridge))
                .toArray();
    }

    /** Solves with D = ridge / w, or returns null if rounding leaves the equations indefinite. */
    @Nullable
    Solution solve(double ridge) {
        int count = others.length;
        double[][] among =
                Arrays.stream(anchors).mapToObj(a -> withAnchors(a, ridge)).toArray(double[][]::new);
        double[] anchorValues =
                Arrays.stream(anchors).mapToDouble(a -> values.z[a]).toArray();
        double[][] couplings = new double[count][];
        double[] rightSide = new double[count];
        EnvelopeCholesky matrix = new EnvelopeCholesky(count, row -> 0);
        for (int i = 0; i < count; i++) {
            couplings[i] = withAnchors(others[i], ridge);
            for (int corner = 0; corner < 3; corner++) {
                couplings[i][corner] -= dot(among[corner], shares[i]) / 2;
            }
            rightSide[i] = values.z[others[i]] - dot(shares[i], anchorValues);
            for (int j = 0; j <= i; j++) {
                matrix.add(
                        i,
                        j,
                        entry(others[i], others[j], ridge)
                                - dot(shares[i], couplings[j])
                                - dot(shares[j], couplings[i]));
            }
        }
        if (!matrix.factor()) {
            return null;
        }
        double[] solved = matrix.solve(rightSide);
        double[] multiples = new double[sites.size()];
        double energy = 0;
        for (int i = 0; i < count; i++) {
            multiples[others[i]] = solved[i];
            energy += solved[i] * rightSide[i];
            for (int corner = 0; corner < 3; corner++) {
                multiples[anchors[corner]] -= shares[i][corner] * solved[i];
            }
        }
        for (int k = 0; k < multiples.length; k++) {
            for (int corner = 0; corner < 3; corner++) {
                anchorValues[corner] -= multiples[k] * entry(anchors[corner], k, ridge);
            }
        }
        return new Solution(multiples, anchorValues, count * StrictMath.log(energy) + matrix.logDeterminant());
    }

    /** Returns the stored form of a solution, in the user's units. */
    FormData form(Solution solution) {
        Extent x = sites.hull.extentX;
        Extent y = sites.hull.extentY;
        double start = dot(shares(x.min, y.min), solution.atAnchors);
        double[] plane = {
            values.offset + values.unit * start,
            values.unit * (dot(shares(x.max, y.min), solution.atAnchors) - start) / (x.length() * scaleX),
            values.unit * (dot(shares(x.min, y.max), solution.atAnchors) - start) / (y.length() * scaleY)
        };
        double[] multiples =
                Arrays.stream(solution.multiples).map(a -> values.unit * a).toArray();
        return RadialForm.data(kernel, sites, scaleX, scaleY, multiples, plane);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
