package dev.batten.cli.series;

import dev.batten.series.internal.axis.Positions;

/** How x moves down the rows of a file, before they are sorted: in runs that each rise or fall. */
final class RowOrder {
    /** Fewer steps in one direction are as likely rows out of order. */
    private static final int LEAST_STEPS = 3;

    private int runs;
    private int longRuns;
    private int shortRuns;
    private int jumps;

    /** Whether two neighbouring rows have the same x. */
    boolean pauses;

    /** The first row at which x has changed its direction, or -1. */
    int firstTurn = -1;

    RowOrder(Positions x) {
        double direction = 0;
        int steps = 0;
        double last = Double.NaN;
        for (int row = 0; row < x.size(); row++) {
            double place = x.get(row).coarse();
            double sign = Math.signum(place - last);
            last = Double.isNaN(place) ? last : place;
            pauses |= sign == 0;
            if (sign * direction < 0) {
                endRun(steps);
                steps = 0;
                firstTurn = firstTurn < 0 ? row : firstTurn;
            }
            if (Math.abs(sign) == 1) {
                direction = sign;
                steps++;
            }
        }
        endRun(steps);
    }

    private void endRun(int steps) {
        jumps += steps == 1 && runs % 2 == 1 ? 1 : 0;
        longRuns += steps >= LEAST_STEPS ? 1 : 0;
        shortRuns += steps < 2 ? 1 : 0;
        runs++;
    }

    /** Whether x goes out and comes back step by step, as along an outline or a loop. */
    boolean turnsBack() {
        return runs > 1 && shortRuns == 0 && (runs == 2 || longRuns >= runs - 2);
    }

    boolean plainlyTurnsBack() {
        return turnsBack() && longRuns > 1;
    }

    /** How often x jumps back to begin again, or 0 if it does anything else. */
    int restarts() {
        return runs == 2 * jumps + 1 && shortRuns == jumps ? jumps : 0;
    }
}
