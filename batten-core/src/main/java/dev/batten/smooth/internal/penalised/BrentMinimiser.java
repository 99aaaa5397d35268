package dev.batten.smooth.internal.penalised;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Closes in on the minimum of a smooth function between two places, by parabolas through the three lowest points so
 * far, and by golden sections whenever those stall (after Brent, 1973).
 */
public final class BrentMinimiser {
    /** A place and the function's value there. */
    public record Point(double place, double depth) {}

    // Moves halve in every two steps or give way to golden sections, so these reach any tolerance in use.
    private static final int MOST_STEPS = 200;
    private static final double GOLDEN = 0.381966;

    private double left;
    private double right;
    private Point lowest;
    private Point second;
    private Point third;

    /** Starts from three points in order, of which the middle one is lowest. */
    BrentMinimiser(Point before, Point middle, Point after) {
        left = before.place;
        right = after.place;
        lowest = middle;
        second = before.depth < after.depth ? before : after;
        third = before.depth < after.depth ? after : before;
    }

    /**
     * Returns the minimum beside one of two or more points in order, which is no higher than its neighbours. The first
     * and the last point bound the search.
     */
    public static Point beside(List<Point> points, int index, DoubleUnaryOperator f, double tolerance) {
        Point here = points.get(index);
        if (index > 0 && index + 1 < points.size()) {
            return new BrentMinimiser(points.get(index - 1), here, points.get(index + 1)).descend(f, tolerance);
        }
        Point next = points.get(index == 0 ? 1 : index - 1);
        double place = here.place + (next.place - here.place) / 64;
        Point inside = new Point(place, f.applyAsDouble(place));
        if (!(inside.depth < here.depth)) {
            return here;
        }
        return beside(index == 0 ? List.of(here, inside, next) : List.of(next, inside, here), 1, f, tolerance);
    }

    /** Returns the minimum beside the lowest of two or more points in order. */
    public static Point besideLowest(List<Point> points, DoubleUnaryOperator f, double tolerance) {
        int lowest = 0;
        for (int k = 1; k < points.size(); k++) {
            lowest = points.get(k).depth < points.get(lowest).depth ? k : lowest;
        }
        return beside(points, lowest, f, tolerance);
    }

    /** Returns a point within about the tolerance of the minimum, for a function whose features are 1 or more wide. */
    Point descend(DoubleUnaryOperator f, double tolerance) {
        double lastMove = right - left;
        double moveBefore = lastMove;
        for (int step = 0; step < MOST_STEPS && right - left > 4 * tolerance; step++) {
            double here = lowest.place;
            double wideSide = right - here > here - left ? right - here : left - here;
            double move = toVertex();
            // The error of a vertex is about the product of the distances to the other two points.
            if (Math.abs(move) < tolerance && Math.abs((second.place - here) * (third.place - here)) < tolerance) {
                break;
            } else if (!(here + move > left && here + move < right && Math.abs(move) < moveBefore / 2)) {
                move = GOLDEN * wideSide;
            }
            move = Math.abs(move) < tolerance ? Math.copySign(tolerance, wideSide) : move;
            moveBefore = lastMove;
            lastMove = Math.abs(move);
            take(new Point(here + move, f.applyAsDouble(here + move)));
        }
        return lowest;
    }

    /** Returns the way from the lowest point to the parabola's minimum, or NaN if it has none. */
    private double toVertex() {
        double toSecond = second.place - lowest.place;
        double toThird = third.place - lowest.place;
        double slope = (second.depth - lowest.depth) / toSecond;
        double bend = ((third.depth - lowest.depth) / toThird - slope) / (toThird - toSecond);
        return bend > 0 ? (toSecond - slope / bend) / 2 : Double.NaN;
    }

    private void take(Point point) {
        boolean isLowest = point.depth < lowest.depth;
        double end = isLowest ? lowest.place : point.place;
        if (isLowest == (point.place > lowest.place)) {
            left = end;
        } else {
            right = end;
        }
        if (point.depth < second.depth) {
            third = second;
            second = isLowest ? lowest : point;
            lowest = isLowest ? point : lowest;
        } else if (point.depth < third.depth) {
            third = point;
        }
    }
}
