package dev.batten.internal.kernel;

/** A kernel that batten-vector may provide: finds a run of queries in one cubic piece and evaluates it in one pass. */
public interface CubicRuns {
    /**
     * Evaluates the queries from {@code xs[from]} on for as long as they lie in [left, right), and returns where it
     * stopped. The bits are those of {@link Horner#cubic}, and of {@link Range#confine} if confined.
     *
     * @param c holds the piece's coefficients from index {@code at}, followed by its value at the right end
     */
    int evaluate(
            double[] c,
            int at,
            boolean confined,
            double left,
            double right,
            double[] xs,
            double[] out,
            int from,
            int to);

    /** Tells whether the processor has vectors that make this kernel worth using. */
    boolean isFast();
}
