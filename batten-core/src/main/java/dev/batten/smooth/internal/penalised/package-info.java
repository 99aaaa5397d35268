/** The smoothing spline: the fast filter for cubics, and the searches by degrees of freedom and cross-validation. */
package dev.batten.smooth.internal.penalised;
