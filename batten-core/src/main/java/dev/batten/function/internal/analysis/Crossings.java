package dev.batten.function.internal.analysis;

import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.Outline;
import dev.batten.function.internal.form.Outline.Kind;
import dev.batten.internal.Roots;

/** Finds where a spline has a given value, from its {@link Outline}. */
final class Crossings implements Outline.Visitor {
    /** The spline between two nodes of its outline. */
    interface Formula {
        double value(int piece, double x);
    }

    private final double level;
    private final Formula formula;
    private final LevelSet found;
    private double lastX;
    private double lastExcess = Double.NaN;
    private Kind lastKind = Kind.START;
    private double touchedAt;

    Crossings(double level, Formula formula, LevelSet found) {
        this.level = level;
        this.formula = formula;
        this.found = found;
    }

    /** Adds the places from one break to a later one. */
    static void find(Form form, double level, int from, int to, LevelSet found) {
        Outline.walk(form, from, to, new Crossings(level, form::value, found));
    }

    @Override
    public void visit(Kind kind, int piece, double x, double value, double noise) {
        boolean touches = kind == Kind.TURN && Math.abs(value - level) <= noise;
        double excess = touches ? 0 : value - level;
        if (excess != 0) {
            if (kind != Kind.JUMP && Roots.opposite(lastExcess, excess)) {
                double root = Roots.between(at -> formula.value(piece, at) - level, lastX, lastExcess, x, excess);
                found.add(root, root);
            }
        } else if (lastExcess != 0) {
            touchedAt = x;
            found.add(x, x);
        } else if (kind == Kind.PIECE_END && lastKind != Kind.TURN) {
            found.add(touchedAt, x);
        }
        lastX = x;
        lastExcess = excess;
        lastKind = kind;
    }
}
