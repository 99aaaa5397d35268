/** Least squares on given knots, and the placing of automatic ones. */
package dev.batten.smooth.internal.knots;
