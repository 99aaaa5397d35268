package dev.batten.shape.internal.manni;

import dev.batten.shape.internal.manni.ManniTension.Limit;
import dev.batten.shape.internal.slopes.Dips;

/**
 * The data of one interval, and the tension that keeps their shape (Manni, 2001). All five numbers are slopes: the bends
 * are second derivatives times the width.
 */
record ManniInterval(double secant, double first, double last, double firstBend, double lastBend) {
    ManniInterval negated() {
        return new ManniInterval(-secant, -first, -last, -firstBend, -lastBend);
    }

    /** Definition 2.2, without the straight case, which needs no tension. */
    boolean isConvex() {
        return first < secant && secant < last && firstBend >= 0 && lastBend >= 0;
    }

    /** Definition 2.1, without the flat case, which needs no tension. */
    boolean isIncreasing() {
        return secant > 0
                && (first > 0 || (first == 0 && firstBend >= 0))
                && (last > 0 || (last == 0 && lastBend <= 0));
    }

    /** Algorithm 4.2: none if (4.12) holds without, else the projection. */
    ManniTension convexTension() {
        double p = secant - first;
        double q = last - secant;
        boolean holds = 2 * p - q + (2 * lastBend - 5 * firstBend) / 18 >= 0
                && 2 * q - p + (2 * firstBend - 5 * lastBend) / 18 >= 0;
        return holds ? ManniTension.NONE : convexProjection();
    }

    /** Projects onto the region (4.15). */
    ManniTension convexProjection() {
        double p = secant - first;
        double q = last - secant;
        return ManniTension.nearest(
                new Limit(firstBend / (6 * p), 0, (p + q) / (3 * p), 0),
                new Limit((p + q) / (3 * q), 0, lastBend / (6 * q), 0));
    }

    /** Algorithm 4.1: none if (4.9) holds without, else the projection onto the region (4.10). */
    ManniTension increasingTension() {
        ManniTension most = new ManniTension(
                firstBend < 0 ? Math.min(1, -6 * first / firstBend) : 1,
                lastBend > 0 ? Math.min(1, 6 * last / lastBend) : 1);
        if (most.start() == 1 && most.end() == 1 && middleSlope(most) >= 0) {
            return ManniTension.NONE;
        }
        return ManniTension.nearest(
                most,
                new Limit(
                        first / (3 * secant),
                        Math.max(0, firstBend) / (27 * secant),
                        last / (3 * secant),
                        Math.max(0, -lastBend) / (27 * secant)));
    }

    private double middleSlope(ManniTension at) {
        double bends = at.end() * at.end() * lastBend - at.start() * at.start() * firstBend;
        return 3 * secant - at.start() * first - at.end() * last + bends / 9;
    }

    /** Tells whether any of the three arcs (4.2) goes below zero, given the two values over the width. */
    boolean dips(ManniTension at, double start, double end) {
        double middle = middleSlope(at);
        double afterStart = at.start() * (first + at.start() * firstBend / 6);
        double beforeEnd = at.end() * (last - at.end() * lastBend / 6);
        double b1 = start + at.start() * first / 9;
        double b2 = b1 + afterStart / 9;
        double b3 = b2 + (afterStart + middle) / 18;
        double b8 = end - at.end() * last / 9;
        double b7 = b8 - beforeEnd / 9;
        double b6 = b7 - (beforeEnd + middle) / 18;
        return Math.min(b3, b6) < 0
                || Dips.belowZero(start, b1, b2, b3)
                || Dips.belowZero(b3, 2 * b3 - b2, 2 * b6 - b7, b6)
                || Dips.belowZero(b6, b7, b8, end);
    }
}
