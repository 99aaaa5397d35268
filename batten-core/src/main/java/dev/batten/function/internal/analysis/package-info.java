/** Roots, extrema and shape, each found by following a spline's outline. */
package dev.batten.function.internal.analysis;
