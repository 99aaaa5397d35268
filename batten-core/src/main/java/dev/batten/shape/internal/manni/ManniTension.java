package dev.batten.shape.internal.manni;

import dev.batten.internal.Roots;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The lengths of the tangents at the two ends of one of Manni's pieces, as shares of its width: (1, 1) is no tension,
 * and (0, 0) the chord. The projections find the point of a convex region nearest to (1, 1). That point may have a zero,
 * which would lose the derivatives, so each length is held to at least half the largest that both can share.
 */
record ManniTension(double start, double end) {
    static final ManniTension NONE = new ManniTension(1, 1);

    private static final int MOST_DOUBLINGS = 2100;

    /** The demand {@code a start + b start² + c end + e end² <= 1}, with no coefficient negative. */
    record Limit(double a, double b, double c, double e) {
        double load(ManniTension at) {
            return (a + b * at.start) * at.start + (c + e * at.end) * at.end;
        }

        double largestShared() {
            double linear = (a + c) / 2;
            return 1 / (linear + StrictMath.hypot(linear, Math.sqrt(b + e)));
        }

        /** Removes any excess that rounding left, by a step towards the origin. */
        ManniTension enforce(ManniTension at) {
            return load(at) > 1 ? at.times(1 / load(at)) : at;
        }
    }

    ManniTension times(double factor) {
        return new ManniTension(start * factor, end * factor);
    }

    /** Projects onto a box cut by one curved limit, through the limit's Lagrange multiplier. */
    static ManniTension nearest(ManniTension most, Limit limit) {
        double floor = Math.min(Math.min(most.start, most.end), limit.largestShared()) / 2;
        DoubleFunction<ManniTension> path = multiplier -> new ManniTension(
                clip((1 - multiplier * limit.a) / (1 + 2 * multiplier * limit.b), floor, most.start),
                clip((1 - multiplier * limit.c) / (1 + 2 * multiplier * limit.e), floor, most.end));
        DoubleUnaryOperator excess = multiplier -> limit.load(path.apply(multiplier)) - 1;
        if (limit.load(most) <= 1) {
            return most;
        }
        double low = 0;
        double high = 1 / (limit.a + limit.b + limit.c + limit.e);
        for (int k = 0; k < MOST_DOUBLINGS && excess.applyAsDouble(high) >= 0; k++) {
            low = high;
            high *= 2;
        }
        double atLow = excess.applyAsDouble(low);
        double root = atLow > 0 ? Roots.between(excess, low, atLow, high, excess.applyAsDouble(high)) : low;
        return limit.enforce(path.apply(root));
    }

    /** Projects onto the polygon that two straight limits cut from the unit square. */
    static ManniTension nearest(Limit one, Limit other) {
        double floor = Math.min(1, Math.min(one.largestShared(), other.largestShared())) / 2;
        // A box of the polygon's own size keeps the corners accurate however small it is.
        double width = Math.min(1, 1 / Math.max(one.a, other.a));
        double height = Math.min(1, 1 / Math.max(one.c, other.c));
        List<ManniTension> box = List.of(
                new ManniTension(floor, floor),
                new ManniTension(width, floor),
                new ManniTension(width, height),
                new ManniTension(floor, height));
        List<ManniTension> corners = cut(cut(box, one), other);
        ManniTension best = box.get(0);
        for (int k = 0; k < corners.size(); k++) {
            ManniTension from = corners.get(k);
            ManniTension to = corners.get((k + 1) % corners.size());
            double across = to.start - from.start;
            double up = to.end - from.end;
            double share = ((1 - from.start) * across + (1 - from.end) * up) / (across * across + up * up);
            ManniTension point = share >= 1 ? to : (share > 0 ? from.towards(to, share) : from);
            best = point.nearness() > best.nearness() ? point : best;
        }
        return one.enforce(other.enforce(new ManniTension(clip(best.start, floor, 1), clip(best.end, floor, 1))));
    }

    private static List<ManniTension> cut(List<ManniTension> corners, Limit limit) {
        List<ManniTension> kept = new ArrayList<>();
        for (int k = 0; k < corners.size(); k++) {
            ManniTension from = corners.get(k);
            ManniTension to = corners.get((k + 1) % corners.size());
            double atFrom = limit.load(from) - 1;
            double atTo = limit.load(to) - 1;
            if (atFrom <= 0) {
                kept.add(from);
            }
            if (Roots.opposite(atFrom, atTo)) {
                kept.add(from.towards(to, atFrom / (atFrom - atTo)));
            }
        }
        return kept;
    }

    private ManniTension towards(ManniTension other, double share) {
        return new ManniTension(start + share * (other.start - start), end + share * (other.end - end));
    }

    /** Returns 2 less the squared distance to (1, 1), in a form that tells points near the origin apart. */
    private double nearness() {
        return start * (2 - start) + end * (2 - end);
    }

    private static double clip(double value, double least, double most) {
        return Math.max(least, Math.min(value, most));
    }
}
