/** Sums of B-splines, and their conversion to and from polynomial pieces. */
package dev.batten.function.internal.bspline;
