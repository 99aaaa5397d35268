package dev.batten.function.internal.inverse;

import dev.batten.function.internal.form.Form;

/** Inverts the monotone pieces of any form, on the {@link OffsetGrid}. A height is a level less that at the piece's start. */
final class PieceInverse {
    private static final int NEWTON_STEPS = 12;

    /** After a step this small, the next would be far smaller than a cell. */
    private static final double SETTLED = 0x1p-16;

    /** A turn this near an end of its piece is a slope of zero there, disturbed by rounding. */
    private static final double NEAR_END = 0x1p-20;

    private final Form form;
    private final Levels levels;

    /** For each step between levels, the piece's width over its climb; NaN if only bisection is safe. */
    final double[] widthPerHeight;

    PieceInverse(Form form, Levels levels) {
        this.form = form;
        this.levels = levels;
        widthPerHeight = new double[levels.pieces.length];
        for (int step = 0; step < widthPerHeight.length; step++) {
            int piece = levels.pieces[step];
            widthPerHeight[step] = piece == Levels.JUMP || wobbles(piece)
                    ? Double.NaN
                    : form.breaks.width(piece) / (levels.levels.x[step + 1] - base(piece));
        }
    }

    /** A piece that is monotone to rounding may still turn inside, and then several cells hold a height. */
    private boolean wobbles(int piece) {
        for (double turn : form.signChanges(piece, 1)) {
            if (Math.abs((turn - form.breaks.x[piece]) / form.breaks.width(piece) - 0.5) < 0.5 - NEAR_END) {
                return true;
            }
        }
        return false;
    }

    double base(int piece) {
        return levels.sign * form.startValue(piece);
    }

    /** Returns the position of a level that lies in a step between two levels. */
    double position(int step, double level) {
        int piece = levels.pieces[step];
        if (level == levels.levels.x[step]) {
            return levels.places[step];
        } else if (piece == Levels.JUMP) {
            return levels.places[step + 1];
        }
        double height = level - base(piece);
        double offset = byNewton(piece, height, height * widthPerHeight[step]);
        if (Double.isNaN(offset)) {
            offset = byBisection(piece, height, levels.levels.x[step + 1] - base(piece));
        }
        return Math.min(form.breaks.x[piece] + offset, levels.places[step + 1]);
    }

    /** Returns NaN unless it finds a cell that surely holds the height. */
    private double byNewton(int piece, double height, double guess) {
        double width = form.breaks.width(piece);
        double low = 0;
        double high = width;
        double t = guess;
        for (int k = 0; k < NEWTON_STEPS && t > 0; k++) {
            double excess = height(piece, t) - height;
            low = excess < 0 ? t : low;
            high = excess < 0 ? high : t;
            double next = t - excess / (levels.sign * form.derivative(piece, form.breaks.x[piece] + t, 1));
            if (Math.abs(next - t) <= SETTLED * t) {
                double offset = inCellOf(next, piece, height);
                if (!Double.isNaN(offset) || OffsetGrid.cell(next) == OffsetGrid.cell(t)) {
                    return offset;
                }
            }
            t = next > low && next < high ? next : low + (high - low) / 2;
        }
        return Double.NaN;
    }

    private double inCellOf(double t, int piece, double height) {
        double start = OffsetGrid.start(OffsetGrid.cell(t));
        double end = OffsetGrid.start(OffsetGrid.cell(t) + 1);
        if (!(end < form.breaks.width(piece))) {
            return Double.NaN;
        }
        double atStart = height(piece, start);
        double atEnd = height(piece, end);
        return OffsetGrid.surelyHolds(height, atStart, atEnd, form.riseRounding(piece, end, end - start))
                ? OffsetGrid.within(height, start, atStart, end, atEnd)
                : Double.NaN;
    }

    private double byBisection(int piece, double height, double climb) {
        double width = form.breaks.width(piece);
        long low = 0;
        long high = OffsetGrid.cell(Math.nextDown(width)) + 1;
        double atLow = 0;
        double atHigh = climb;
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            double atMiddle = height(piece, OffsetGrid.start(middle));
            if (atMiddle <= height) {
                low = middle;
                atLow = atMiddle;
            } else {
                high = middle;
                atHigh = atMiddle;
            }
        }
        double end = Math.min(OffsetGrid.start(high), width);
        return height < atHigh ? OffsetGrid.within(height, OffsetGrid.start(low), atLow, end, atHigh) : end;
    }

    private double height(int piece, double offset) {
        return levels.sign * form.rise(piece, offset);
    }
}
