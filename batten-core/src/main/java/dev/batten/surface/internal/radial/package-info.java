/** Sums of radial functions about the sites: the thin-plate spline. */
package dev.batten.surface.internal.radial;
