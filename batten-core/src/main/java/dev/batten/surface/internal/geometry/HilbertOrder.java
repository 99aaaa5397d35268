package dev.batten.surface.internal.geometry;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Orders distinct points along a Hilbert curve, so that neighbours in the order are near in the plane. The curve divides
 * at medians, and so follows clusters at any scale; the result does not depend on the order in which the points came.
 */
public final class HilbertOrder {
    private final double[] x;
    private final double[] y;
    private final int[] order;
    private final SplittableRandom pivots = new SplittableRandom(0);

    private HilbertOrder(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        order = new int[x.length];
        Arrays.setAll(order, k -> k);
    }

    /** Sorts the points in place, and returns the position that each had. */
    public static int[] sort(double[] x, double[] y) {
        HilbertOrder curve = new HilbertOrder(x, y);
        curve.visit(0, x.length, x, 1, y, 1);
        return curve.order;
    }

    /** The curve advances along the first coordinate, and goes out and back along the second, each with a sign. */
    private void visit(int from, int to, double[] first, int firstSign, double[] second, int secondSign) {
        if (to - from < 2) {
            return;
        }
        int half = halve(from, to, first, second, firstSign);
        int quarter = halve(from, half, second, first, secondSign);
        int threeQuarters = halve(half, to, second, first, -secondSign);
        visit(from, quarter, second, secondSign, first, firstSign);
        visit(quarter, half, first, firstSign, second, secondSign);
        visit(half, threeQuarters, first, firstSign, second, secondSign);
        visit(threeQuarters, to, second, -secondSign, first, -firstSign);
    }

    /** Moves the half with the lesser signed keys to the front, by Hoare's selection, and returns where it ends. */
    private int halve(int from, int to, double[] keys, double[] ties, double sign) {
        int middle = (from + to) >>> 1;
        int low = from;
        int high = to - 1;
        while (low < high) {
            int pivot = high - low < 16 ? middle : pivots.nextInt(low, high + 1);
            double key = sign * keys[pivot];
            double tie = ties[pivot];
            int i = low;
            int j = high;
            while (i <= j) {
                while (sign * keys[i] < key || (sign * keys[i] == key && ties[i] < tie)) {
                    i++;
                }
                while (sign * keys[j] > key || (sign * keys[j] == key && ties[j] > tie)) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < middle ? i : low;
            high = middle < i ? j : high;
        }
        return middle;
    }

    private void swap(int i, int j) {
        double keptX = x[i];
        double keptY = y[i];
        int kept = order[i];
        x[i] = x[j];
        y[i] = y[j];
        order[i] = order[j];
        x[j] = keptX;
        y[j] = keptY;
        order[j] = kept;
    }
}
