/** The monotone smoothing spline, by an interior-point method. */
package dev.batten.smooth.internal.monotone;
