/** Surfaces near the noisy values of a grid, on automatic knots. */
package dev.batten.surface.internal.smoothing;
