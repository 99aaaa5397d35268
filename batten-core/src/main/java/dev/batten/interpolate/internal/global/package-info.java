/** The other interpolants that depend on every sample: B-splines, one polynomial, and the spline under tension. */
package dev.batten.interpolate.internal.global;
