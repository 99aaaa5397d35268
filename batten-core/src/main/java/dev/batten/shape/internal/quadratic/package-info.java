/** Quadratic splines with an extra knot in each interval. */
package dev.batten.shape.internal.quadratic;
