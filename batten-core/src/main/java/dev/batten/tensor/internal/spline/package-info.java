/** The public face of a fitted table: the checks of arguments, extrapolation and slices. */
package dev.batten.tensor.internal.spline;
