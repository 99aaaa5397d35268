package dev.batten.function.internal.form;

/**
 * Walks a spline from left to right through its breaks and turning points. Between one node and the next the spline is
 * monotone or jumps, so the nodes decide its roots, extrema, direction and range.
 */
public final class Outline {
    /** Bounds the rounding error of a value, as a share of its piece's magnitude. */
    public static final double ROUNDING = 0x1p-49;

    /** A stored value is uncertain in its own last bits, whatever its piece does further on. */
    private static final double STORED_ROUNDING = 0x1p-51;

    /** How a node is reached from the one before. */
    public enum Kind {
        START,
        TURN,
        PIECE_END,
        JUMP
    }

    public interface Visitor {
        /** Takes a node; differences in value up to {@code noise} may be rounding alone. */
        void visit(Kind kind, int piece, double x, double value, double noise);
    }

    private Outline() {}

    public static void walk(Form form, Visitor visitor) {
        walk(form, 0, form.breaks.pieces(), visitor);
    }

    /** Walks from one break to a later one. */
    public static void walk(Form form, int from, int to, Visitor visitor) {
        double[] x = form.breaks.x;
        boolean joined = form.continuity > Form.UNJOINED;
        double atBreak = form.valueAtBreak(from);
        visitStored(visitor, Kind.START, from, x[from], atBreak);
        for (int piece = from; piece < to; piece++) {
            double noise = ROUNDING * form.magnitude(piece);
            double start = joined ? atBreak : form.derivative(piece, x[piece], 0);
            if (start != atBreak) {
                visitStored(visitor, Kind.JUMP, piece, x[piece], start);
            }
            atBreak = form.valueAtBreak(piece + 1);
            double limit = joined ? atBreak : form.derivative(piece, x[piece + 1], 0);
            boolean jumps = form.isStepwise() ? limit != atBreak : Math.abs(limit - atBreak) > noise;
            double end = jumps ? limit : atBreak;
            visitTurns(form, visitor, piece, start, end, noise);
            visitStored(visitor, Kind.PIECE_END, piece, x[piece + 1], end);
            if (jumps) {
                visitStored(visitor, Kind.JUMP, piece, x[piece + 1], atBreak);
            }
        }
    }

    /** Leaves out a turn that rounding alone could have made: a neighbouring node stands for it. */
    private static void visitTurns(Form form, Visitor visitor, int piece, double start, double end, double noise) {
        double[] turns = form.signChanges(piece, 1);
        int count = turns.length;
        while (count > 0 && Math.abs(form.value(piece, turns[count - 1]) - end) <= noise) {
            count--;
        }
        double previous = start;
        for (int k = 0; k < count; k++) {
            double value = form.value(piece, turns[k]);
            if (Math.abs(value - previous) > noise) {
                visitor.visit(Kind.TURN, piece, turns[k], value, noise);
                previous = value;
            }
        }
    }

    private static void visitStored(Visitor visitor, Kind kind, int piece, double x, double value) {
        visitor.visit(kind, piece, x, value, STORED_ROUNDING * Math.abs(value));
    }
}
