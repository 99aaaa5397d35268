/** The smoothing spline: its filter, and the search for its penalty. */
package dev.batten.smooth.internal.penalised;
