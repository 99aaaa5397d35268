package dev.batten.function.internal.analysis;

import dev.batten.data.Interval;
import dev.batten.function.Extremum;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.Outline;
import dev.batten.function.internal.form.Outline.Kind;
import java.util.ArrayList;
import java.util.List;

/** Finds where a spline's {@link Outline} changes direction by more than rounding. */
public final class Extrema implements Outline.Visitor {
    private final List<Extremum> found = new ArrayList<>();

    // The latest level stretch: a node, and those after it that equal it to rounding.
    private double from;
    private double to;
    private double level;
    private double levelNoise;

    private int direction;
    private int firstDirection;
    private double firstLevelEnd;

    private Extrema() {}

    public static List<Extremum> find(Form form, boolean periodic) {
        Extrema extrema = new Extrema();
        Outline.walk(form, extrema);
        if (periodic) {
            extrema.addSeam(form);
        }
        return List.copyOf(extrema.found);
    }

    @Override
    public void visit(Kind kind, int piece, double x, double value, double noise) {
        if (kind != Kind.START) {
            if (Math.abs(value - level) <= Math.min(noise, levelNoise)) {
                to = x;
                return;
            }
            turn(value > level ? 1 : -1);
        }
        from = x;
        to = x;
        level = value;
        levelNoise = noise;
    }

    private void turn(int newDirection) {
        if (direction == 0) {
            firstDirection = newDirection;
            firstLevelEnd = to;
        } else if (newDirection != direction) {
            found.add(new FoundExtremum(new Interval(from, to), level, direction > 0));
        }
        direction = newDirection;
    }

    /** Reports a turn where one period meets the next once, at the start of the domain. */
    private void addSeam(Form form) {
        double start = form.valueAtBreak(0);
        if (direction != firstDirection && Math.abs(start - level) <= Outline.ROUNDING * form.magnitude(0)) {
            found.add(0, new FoundExtremum(new Interval(form.breaks.first, firstLevelEnd), start, direction > 0));
        }
    }
}
