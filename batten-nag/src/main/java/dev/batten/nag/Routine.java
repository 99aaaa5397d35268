package dev.batten.nag;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import java.util.Arrays;

/** The argument checks that the routines share. Each takes the number that this routine gives to the fault. */
record Routine(String name) {
    /** NAG's machine precision: half the distance from 1 to the next double. */
    static final double PRECISION = 0x1p-53;

    /** The knots at each end of a cubic spline. */
    static final int ORDER = 4;

    NagException error(int ifail, String problem) {
        return new NagException(name, ifail, problem);
    }

    /** Gives one of the core's refusals its number. */
    NagException error(int ifail, SplineException refusal) {
        NagException error = error(ifail, String.valueOf(refusal.getMessage()));
        error.initCause(refusal);
        return error;
    }

    void atLeast(int ifail, double[] values, String argument, int least) {
        if (Require.present(values, argument).length < least) {
            throw error(ifail, argument + " has " + values.length + " values. Give at least " + least + ".");
        }
    }

    void atLeast(int ifail, int value, String argument, int least) {
        if (value < least) {
            throw error(ifail, argument + " is " + value + ". Give at least " + least + ".");
        }
    }

    /** Returns one of the letters, which may be given in either case. */
    char letter(int ifail, char given, String argument, String letters) {
        char letter = Character.toUpperCase(given);
        if (letters.indexOf(letter) < 0) {
            throw error(
                    ifail, argument + " is '" + given + "'. Give one of " + String.join(", ", letters.split("")) + ".");
        }
        return letter;
    }

    void increasing(int ifail, double[] values, String argument) {
        ordered(ifail, values, argument, true);
    }

    void nonDecreasing(int ifail, double[] values, String argument) {
        ordered(ifail, values, argument, false);
    }

    private void ordered(int ifail, double[] values, String argument, boolean strictly) {
        for (int i = 1; i < values.length; i++) {
            if (!(strictly ? values[i] > values[i - 1] : values[i] >= values[i - 1])) {
                throw error(
                        ifail,
                        argument + "[" + i + "] = " + values[i] + " follows " + values[i - 1] + ". Put " + argument
                                + (strictly ? " in strictly increasing order." : " in non-decreasing order."));
            }
        }
    }

    void positive(int ifail, double[] weights, String argument) {
        for (int i = 0; i < weights.length; i++) {
            if (!(weights[i] > 0)) {
                throw error(ifail, argument + "[" + i + "] = " + weights[i] + ". Give positive weights.");
            }
        }
    }

    /** Checks that a whole knot sequence is in order and leaves a domain. */
    void knots(int ifail, double[] knots, String argument) {
        nonDecreasing(ifail, knots, argument);
        domain(ifail, knots, argument);
    }

    void domain(int ifail, double[] knots, String argument) {
        int end = knots.length - ORDER;
        if (!(knots[end] > knots[ORDER - 1])) {
            throw error(
                    ifail,
                    "The spline runs from " + argument + "[3] = " + knots[ORDER - 1] + " to " + argument + "[" + end
                            + "] = " + knots[end] + ". Make the second the greater.");
        }
    }

    /** Checks that positions lie in the domain of a knot sequence. */
    void inside(int ifail, double[] knots, String argument, double... positions) {
        double from = knots[ORDER - 1];
        double to = knots[knots.length - ORDER];
        for (int i = 0; i < positions.length; i++) {
            if (!(positions[i] >= from && positions[i] <= to)) {
                throw error(
                        ifail,
                        argument + (positions.length == 1 ? "" : "[" + i + "]") + " = " + positions[i] + " is outside ["
                                + from + ", " + to + "], where the spline is defined. Keep queries inside it.");
            }
        }
    }

    /** Returns the part that is in use of an array that NAG lets be longer. */
    static double[] leading(double[] values, String argument, long count) {
        requireRoom(values, argument, count);
        return values.length == count ? values : Arrays.copyOf(values, (int) count);
    }

    static void requireRoom(double[] values, String argument, long count) {
        if (Require.present(values, argument).length < count) {
            throw new SplineException(
                    argument + " has " + values.length + " values, but needs " + count + ". Give at least that many.");
        }
    }
}
