package dev.batten.surface.internal.penalised;

import dev.batten.surface.internal.penalised.PenalisedSystem.Solution;
import java.util.Map;
import java.util.TreeMap;

/** Finds the level of smoothing with the least score, in few solutions, since each costs a factorisation. */
final class LevelSearch {
    /** Beyond this level either way, the fit no longer changes, or rounding takes over. */
    static final double LIMIT = 7;

    // Added to the score for each level above and below -1. A few sites can hardly tell noise from shape, and to
    // follow noise does less harm than to flatten a shape.
    private static final double TILT = 0.25;
    private static final double LOW_TILT = 0.01;

    /** A fall in the score of less than this is no evidence, and a change of level of less than that is unseen. */
    private static final double LEAST_GAIN = 0.05;

    private static final double LEAST_MOVE = 0.05;

    private static final double FIRST_STEP = 0.4;
    private static final int MOST_SOLUTIONS = 24;

    private final PenalisedSystem system;
    private final TreeMap<Double, Double> scores = new TreeMap<>();
    private Solution best;

    private LevelSearch(PenalisedSystem system, double level) {
        this.system = system;
        best = system.solve(bounded(level));
        scores.put(best.level(), tilted(best));
    }

    /** Descends from the best of some levels. */
    static Solution from(PenalisedSystem system, double... levels) {
        LevelSearch search = new LevelSearch(system, levels[0]);
        for (double level : levels) {
            search.visit(level);
        }
        boolean moved = true;
        while (moved && search.scores.size() < MOST_SOLUTIONS) {
            moved = search.visit(search.next());
        }
        return search.best;
    }

    static double tilted(Solution solution) {
        return solution.score() + (solution.level() > -1 ? TILT : LOW_TILT) * (solution.level() + 1);
    }

    private static double bounded(double level) {
        return Math.min(Math.max(level, -LIMIT), LIMIT) + 0.0;
    }

    private boolean visit(double level) {
        if (scores.containsKey(bounded(level))) {
            return false;
        }
        Solution solution = system.solve(bounded(level));
        scores.put(solution.level(), tilted(solution));
        best = tilted(solution) < tilted(best) ? solution : best;
        return true;
    }

    /** Steps outwards until the best level has a neighbour on each side, and then to the vertex of their parabola. */
    private double next() {
        double here = best.level();
        Map.Entry<Double, Double> below = scores.lowerEntry(here);
        Map.Entry<Double, Double> above = scores.higherEntry(here);
        if (below == null && here > -LIMIT) {
            return here - (above == null ? FIRST_STEP : stride(above.getKey() - here));
        } else if (above == null && here < LIMIT) {
            return here + (below == null ? FIRST_STEP : stride(here - below.getKey()));
        } else if (below == null || above == null) {
            double inner = below != null ? below.getKey() : above != null ? above.getKey() : here;
            return Math.abs(inner - here) > 1.5 * FIRST_STEP ? (inner + here) / 2 : here;
        }
        double left = here - below.getKey();
        double right = above.getKey() - here;
        double fall = (below.getValue() - tilted(best)) / left;
        double rise = (above.getValue() - tilted(best)) / right;
        double bend = (fall + rise) / (left + right);
        double move = (fall - bend * left) / (2 * bend);
        if (Math.max(left, right) > 3 * FIRST_STEP) {
            // A parabola through distant levels is a poor guide.
            return here + (right > left ? right : -left) / 3;
        }
        return Math.abs(move) > LEAST_MOVE && bend * move * move > LEAST_GAIN ? here + move : here;
    }

    private double stride(double last) {
        return scores.size() == 2 ? FIRST_STEP : Math.min(2 * last, 2);
    }
}
