package dev.batten.tensor.internal.form;

import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.internal.Collocation;
import dev.batten.internal.search.Breaks;
import dev.batten.surface.internal.axis.BasisAxis;
import dev.batten.tensor.AxisRule;
import java.util.Arrays;

/** One axis of a table: its B-splines, and where their coefficients lie. There is one coefficient for each line. */
public final class TableAxis {
    /** The most B-splines that are active at one position. */
    public static final int MOST_ACTIVE = 4;

    public final String name;
    public final double[] lines;
    public final BasisAxis basis;

    /** The ends of the polynomial pieces: the lines or, for the nearest line, the places halfway between them. */
    public final Breaks breaks;

    public final int degree;

    /** Whether the B-splines that reach over one end share their coefficients with those at the other. */
    public final boolean wraps;

    /** The distance between the coefficients, or the nodes, of neighbouring lines. */
    public final int stride;

    /** For each B-spline, what it adds to the index of a coefficient. */
    public final int[] offsets;

    public TableAxis(String name, double[] lines, AxisRule rule, int stride) {
        this.name = name;
        this.lines = lines;
        this.stride = stride;
        int last = lines.length - 1;
        basis = switch (last == 0 ? AxisRule.CUBIC : rule) {
            case NEAREST -> steps(lines, name);
            case LINEAR -> BasisAxis.through(lines, name, 1);
            case CUBIC -> BasisAxis.through(lines, name, 3);
            case PERIODIC -> BasisAxis.periodic(lines, name);
        };
        breaks = basis.lines;
        degree = basis.degree;
        wraps = basis.size() > lines.length;
        offsets = new int[basis.size()];
        Arrays.setAll(offsets, j -> stride * (wraps ? Math.floorMod(j - 1, last) : j));
    }

    private static BasisAxis steps(double[] lines, String name) {
        double[] knots = Collocation.knotsFor(lines, 0);
        for (int i = 1; i < lines.length; i++) {
            if (knots[i] == lines[i - 1] || knots[i] == lines[i]) {
                throw new SplineException("No number lies halfway between " + name + " = " + lines[i - 1] + " and "
                        + lines[i] + ". Remove one of these lines.");
            }
        }
        return BasisAxis.of(0, knots, name);
    }

    /** Returns a rule that gives an axis of this kind. */
    public static AxisRule rule(int degree, boolean wraps) {
        return switch (degree) {
            case 0 -> AxisRule.NEAREST;
            case 1 -> AxisRule.LINEAR;
            default -> wraps ? AxisRule.PERIODIC : AxisRule.CUBIC;
        };
    }

    /** Returns the line whose values the table has at x, given the last break at or before x; or -1 if there is none. */
    public int lineAt(int piece, double x) {
        if (degree == 0) {
            return basis.firsts[piece];
        }
        return x == lines[piece] ? piece : -1;
    }

    /** Returns the simplest extrapolation that has the effect of the given one: a constant can only go on as it is. */
    public Extrapolation effective(Extrapolation extrapolation) {
        boolean held = switch (extrapolation) {
            case LINEAR, EXTEND -> degree == 0;
            case PERIODIC -> lines.length == 1;
            case ERROR, NAN, CLAMP -> false;
        };
        return held ? Extrapolation.CLAMP : extrapolation;
    }
}
