package dev.batten.smooth;

import dev.batten.data.SpecException;

/** The degrees that the B-spline smoothers take. */
final class Degrees {
    static final int DEFAULT = 3;

    /** Beyond this the B-splines are so alike that least squares loses most of its digits. */
    private static final int HIGHEST = 15;

    private Degrees() {}

    static int checked(int degree) {
        if (degree < 1 || degree > HIGHEST) {
            throw new SpecException("degree cannot be " + degree + ". Give a whole number from 1 to " + HIGHEST + ".");
        }
        return degree;
    }
}
