/** The cubic spline with each of its ends, and the parabolic and quartic splines that follow from it. */
package dev.batten.interpolate.internal.cubic;
