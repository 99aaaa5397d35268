/** Curves that pass near noisy samples: smoothing splines, and least squares on given or automatic knots. */
package dev.batten.smooth;
