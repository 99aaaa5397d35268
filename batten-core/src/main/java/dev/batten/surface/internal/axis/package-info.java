/** The B-splines along one direction: the search, the weights and the factorised interpolation equations. */
package dev.batten.surface.internal.axis;
