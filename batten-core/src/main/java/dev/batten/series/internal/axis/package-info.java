/** Exact positions along x, whether numbers or times, and the coordinates that a spline sees for them. */
package dev.batten.series.internal.axis;
