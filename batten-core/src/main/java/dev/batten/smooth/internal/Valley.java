package dev.batten.smooth.internal;

import java.util.function.DoubleUnaryOperator;

/** Three places around a minimum, the middle one lowest, narrowed by parabolas and, when those stall, golden sections. */
final class Valley {
    // The width falls by a fixed share in every three steps, so these reach any tolerance that doubles can hold.
    private static final int MOST_STEPS = 300;
    private static final double GOLDEN = 0.381966;

    private double left;
    private double middle;
    private double right;
    private double atLeft;
    private double atMiddle;
    private double atRight;

    Valley(double left, double atLeft, double middle, double atMiddle, double right, double atRight) {
        this.left = left;
        this.middle = middle;
        this.right = right;
        this.atLeft = atLeft;
        this.atMiddle = atMiddle;
        this.atRight = atRight;
    }

    double place() {
        return middle;
    }

    double depth() {
        return atMiddle;
    }

    /** Narrows the valley until the minimum is within the tolerance of {@link #place}. */
    void descend(DoubleUnaryOperator f, double tolerance) {
        double checkedWidth = right - left;
        for (int step = 1; step <= MOST_STEPS && Math.max(middle - left, right - middle) > tolerance; step++) {
            double wideSide = right - middle > middle - left ? right - middle : left - middle;
            double move = toVertex();
            if (step % 3 == 0) {
                move = right - left > checkedWidth / 2 ? GOLDEN * wideSide : move;
                checkedWidth = right - left;
            }
            if (!(middle + move > left && middle + move < right)) {
                move = GOLDEN * wideSide;
            }
            // A short move would leave the far end where it is; one towards that end brings it in.
            double shortest = Math.max(tolerance / 2, Math.abs(wideSide) / 64);
            move = Math.abs(move) < shortest ? Math.copySign(shortest, wideSide) : move;
            take(middle + move, f.applyAsDouble(middle + move));
        }
    }

    private double toVertex() {
        double leftSlope = (atMiddle - atLeft) / (middle - left);
        double rightSlope = (atRight - atMiddle) / (right - middle);
        return (left - middle + (right - left) * (leftSlope / (leftSlope - rightSlope))) / 2;
    }

    private void take(double place, double value) {
        boolean lower = value < atMiddle;
        double end = lower ? middle : place;
        double atEnd = lower ? atMiddle : value;
        if (lower == (place > middle)) {
            left = end;
            atLeft = atEnd;
        } else {
            right = end;
            atRight = atEnd;
        }
        if (lower) {
            middle = place;
            atMiddle = value;
        }
    }
}
