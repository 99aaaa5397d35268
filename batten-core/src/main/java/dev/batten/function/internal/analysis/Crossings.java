package dev.batten.function.internal.analysis;

import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.Outline;
import dev.batten.function.internal.form.Outline.Kind;
import dev.batten.internal.Roots;
import java.util.stream.DoubleStream;

/** Finds where a spline has a given value, from its {@link Outline}. */
public final class Crossings implements Outline.Visitor {
    private final Form form;
    private final double level;
    private final DoubleStream.Builder roots = DoubleStream.builder();
    private double lastRoot = Double.NEGATIVE_INFINITY;
    private double lastX;
    private double lastExcess = Double.NaN;
    private Kind lastKind = Kind.START;
    private boolean onFlat;

    private Crossings(Form form, double level) {
        this.form = form;
        this.level = level;
    }

    public static double[] find(Form form, double level) {
        Crossings crossings = new Crossings(form, level);
        Outline.walk(form, crossings);
        crossings.leaveFlat();
        return crossings.roots.build().toArray();
    }

    @Override
    public void visit(Kind kind, int piece, double x, double value, double noise) {
        boolean touches = kind == Kind.TURN && Math.abs(value - level) <= noise;
        double excess = touches ? 0 : value - level;
        if (excess != 0) {
            leaveFlat();
            if (kind != Kind.JUMP && Roots.opposite(lastExcess, excess)) {
                add(Roots.between(at -> form.value(piece, at) - level, lastX, lastExcess, x, excess));
            }
        } else if (lastExcess != 0) {
            add(x);
        } else if (kind == Kind.PIECE_END && lastKind != Kind.TURN) {
            onFlat = true;
        }
        lastX = x;
        lastExcess = excess;
        lastKind = kind;
    }

    private void leaveFlat() {
        if (onFlat) {
            add(lastX);
            onFlat = false;
        }
    }

    private void add(double root) {
        if (root > lastRoot) {
            roots.add(root + 0.0);
            lastRoot = root;
        }
    }
}
