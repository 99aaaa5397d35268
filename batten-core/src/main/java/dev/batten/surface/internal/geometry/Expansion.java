package dev.batten.surface.internal.geometry;

import java.util.Arrays;

/**
 * An exact number, held as a sum of doubles that do not overlap, smallest first (Shewchuk, 1997). It is exact as long as
 * no product overflows or underflows.
 */
final class Expansion {
    /** Splits a double into halves whose products are exact (Dekker, 1971). */
    private static final double SPLITTER = 0x1p27 + 1;

    private double[] terms = new double[4];
    private int count;

    static Expansion difference(double a, double b) {
        Expansion difference = new Expansion();
        difference.add(a);
        difference.add(-b);
        return difference;
    }

    /** Adds the product of two other expansions to this one, and returns this one. */
    Expansion plusProduct(Expansion a, Expansion b) {
        return accumulate(a, b, 1);
    }

    Expansion minusProduct(Expansion a, Expansion b) {
        return accumulate(a, b, -1);
    }

    int signum() {
        return count == 0 ? 0 : terms[count - 1] > 0 ? 1 : -1;
    }

    private Expansion accumulate(Expansion a, Expansion b, double sign) {
        for (int i = 0; i < a.count; i++) {
            for (int j = 0; j < b.count; j++) {
                addProduct(sign * a.terms[i], b.terms[j]);
            }
        }
        return this;
    }

    private void addProduct(double a, double b) {
        double product = a * b;
        double highA = highHalf(a);
        double highB = highHalf(b);
        double lowA = a - highA;
        double lowB = b - highB;
        add(lowA * lowB - (((product - highA * highB) - lowA * highB) - highA * lowB));
        add(product);
    }

    private static double highHalf(double value) {
        double spread = SPLITTER * value;
        return spread - (spread - value);
    }

    private void add(double value) {
        if (value == 0) {
            return;
        } else if (count == terms.length) {
            terms = Arrays.copyOf(terms, 2 * count);
        }
        double carried = value;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            double sum = carried + terms[i];
            double taken = sum - carried;
            double lost = (carried - (sum - taken)) + (terms[i] - taken);
            if (lost != 0) {
                terms[kept++] = lost;
            }
            carried = sum;
        }
        if (carried != 0) {
            terms[kept++] = carried;
        }
        count = kept;
    }
}
