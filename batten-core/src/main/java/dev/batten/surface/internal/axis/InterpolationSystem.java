package dev.batten.surface.internal.axis;

/** The factorised equations that turn the values on an axis's lines into coefficients, in place. */
public sealed interface InterpolationSystem permits NotAKnotSystem, PeriodicSystem {
    /** Solves within each of the rows from one up to another. A row has a value for each line. */
    void solveAlong(double[][] rows, int from, int to);

    /** Solves across the rows, one for each line, for the columns from one up to another. */
    void solveAcross(double[][] rows, int from, int to);
}
