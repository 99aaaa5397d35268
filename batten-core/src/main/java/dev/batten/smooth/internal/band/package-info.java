/** The standard error of a smoothing spline at any x, and its stored form. */
package dev.batten.smooth.internal.band;
