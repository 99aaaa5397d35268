package dev.batten.data.internal.filling;

import java.util.Arrays;

/**
 * For one direction of a grid, the sums of the squares of its values and of their first and second divided differences,
 * as band matrices. Lengths are counted in median cells, so the units of the axes do not matter.
 */
final class LineBending {
    /** A cell counts as no more than this many times wider or narrower than the median. No line is bent by that. */
    private static final double UNEVENNESS = 16;

    /** For each order and each line i, its products with lines i - 2 to i + 2, at 5 i to 5 i + 4. */
    private final double[][] bands;

    LineBending(double[] lines) {
        double[] gaps = new double[lines.length - 1];
        Arrays.setAll(gaps, k -> Math.abs(lines[k + 1] - lines[k]));
        double median = Arrays.stream(gaps).sorted().toArray()[gaps.length / 2];
        double[] h = Arrays.stream(gaps)
                .map(gap -> Math.min(Math.max(gap / median, 1 / UNEVENNESS), UNEVENNESS))
                .toArray();
        bands = new double[3][5 * lines.length];
        for (int k = 0; k < gaps.length; k++) {
            addSquare(0, k, h[k] / 2, 1);
            addSquare(0, k + 1, h[k] / 2, 1);
            addSquare(1, k, 1 / h[k], -1, 1);
            if (k > 0) {
                double both = gaps[k - 1] + gaps[k];
                double product = h[k - 1] * h[k];
                addSquare(
                        2, k - 1, 2 * (h[k - 1] + h[k]) / (product * product), gaps[k] / both, -1, gaps[k - 1] / both);
            }
        }
    }

    private void addSquare(int order, int first, double weight, double... terms) {
        for (int a = 0; a < terms.length; a++) {
            for (int b = 0; b < terms.length; b++) {
                bands[order][5 * (first + a) + 2 + b - a] += weight * (terms[a] * terms[b]);
            }
        }
    }

    /** Returns the coupling of a line with the one so many further on, which is zero if there is none. */
    double at(int order, int line, int further) {
        return bands[order][5 * line + 2 + further];
    }
}
