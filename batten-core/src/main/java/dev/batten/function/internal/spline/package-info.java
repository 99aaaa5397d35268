/** The one implementation of {@code Spline}, which joins a form to an extrapolation and to the analysis. */
package dev.batten.function.internal.spline;
