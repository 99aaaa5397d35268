package dev.batten.curve;

import java.util.Arrays;

/**
 * Finds points that repeat their neighbour but for rounding or a last digit. The direction from one such point to the next
 * means nothing, and a curve that followed it would bend along its whole length.
 */
final class Repeats {
    /** The share of the steps on both sides within which points count as one. */
    private static final double NEAR = 1e-6;

    private Repeats() {}

    /** Sets to 0 each run of steps that is tiny beside the steps before and after it. */
    static void remove(double[] steps, boolean closed) {
        int n = steps.length;
        int longest = 0;
        for (int i = 1; i < n; i++) {
            longest = steps[i] > steps[longest] ? i : longest;
        }
        // No run holds the longest step, so a loop can be cut there, with that step at both ends.
        int first = closed ? longest : 0;
        double[] line = new double[closed ? n + 1 : n];
        Arrays.setAll(line, i -> steps[(first + i) % n]);
        double before = Double.POSITIVE_INFINITY;
        for (int i = 0; i < line.length; ) {
            int end = line[i] == 0 ? i + 1 : endOfRun(line, i, before);
            if (end == i) {
                before = line[i++];
            }
            for (; i < end; i++) {
                steps[(first + i) % n] = 0;
            }
        }
    }

    /** Returns the end of the longest such run from a step on, which is that step if there is none. */
    private static int endOfRun(double[] steps, int from, double before) {
        int end = from;
        double length = 0;
        for (int i = from; i < steps.length; i++) {
            length += steps[i];
            if (!(length <= NEAR * before)) {
                break;
            } else if (i + 1 < steps.length ? length <= NEAR * steps[i + 1] : Double.isFinite(before)) {
                end = i + 1;
            }
        }
        return end;
    }
}
