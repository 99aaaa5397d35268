package dev.batten.function.internal.inverse;

import dev.batten.data.Interval;
import dev.batten.data.internal.Require;
import dev.batten.function.Extrapolation;
import dev.batten.function.Inverse;
import dev.batten.function.internal.form.Batch;
import dev.batten.function.internal.form.Form;
import dev.batten.internal.search.Breaks;
import dev.batten.internal.search.Lookup;
import org.jspecify.annotations.Nullable;

/** The inverse of a monotone form. It finds a value's piece by the search that finds a position's. */
public final class SplineInverse implements Inverse {
    private static final int BLOCK = 256;

    private final Levels levels;
    private final Breaks search;
    private final PieceInverse pieces;
    private final @Nullable CubicInverse cubics;
    private final OutsideInverse before;
    private final OutsideInverse after;

    public SplineInverse(Form form, Extrapolation extrapolation) {
        levels = new Levels(form);
        search = levels.levels;
        pieces = new PieceInverse(form, levels);
        cubics = CubicInverse.of(form, levels, pieces);
        before = new OutsideInverse(form, extrapolation, domain(), levels.sign, -1);
        after = new OutsideInverse(form, extrapolation, domain(), levels.sign, 1);
    }

    @Override
    public double value(double y) {
        double level = levels.sign * y;
        if (!search.holds(level)) {
            return unheld(level);
        }
        int step = search.find(level);
        return cubics == null ? pieces.position(step, level) : cubics.position(step, level);
    }

    private double unheld(double level) {
        if (level == search.last) {
            return levels.places[search.pieces()];
        }
        return Double.isNaN(level) ? Double.NaN : (level < search.first ? before : after).position(levels.sign * level);
    }

    @Override
    public double[] values(double[] ys) {
        double[] out = new double[Require.present(ys, "ys").length];
        values(ys, out);
        return out;
    }

    @Override
    public void values(double[] ys, double[] out) {
        Require.sameLength(ys, "ys", out, "out");
        if (cubics == null || ys.length < Batch.SHORTEST) {
            for (int j = 0; j < ys.length; j++) {
                out[j] = value(ys[j]);
            }
            return;
        }
        Lookup lookup = new Lookup(search, BLOCK);
        CubicInverse.Block block = cubics.new Block(BLOCK);
        for (int next = 0; next < ys.length; ) {
            int end = next + Math.min(BLOCK, ys.length - next);
            for (int j = next; j < end; j++) {
                out[j] = levels.sign * ys[j];
            }
            lookup.load(out, next, end);
            while (next < end) {
                int start = next;
                if (search.holds(out[start])) {
                    next = lookup.find(out, start);
                    block.invert(lookup.pieces, out, start, next - start);
                } else {
                    out[next++] = unheld(out[start]);
                }
            }
        }
    }

    @Override
    public Interval domain() {
        return levels.sign > 0 ? new Interval(search.first, search.last) : new Interval(-search.last, -search.first);
    }

    @Override
    public String toString() {
        return "Inverse of a spline, for values in " + domain();
    }
}
