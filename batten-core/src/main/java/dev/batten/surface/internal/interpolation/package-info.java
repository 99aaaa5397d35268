/** Surfaces through every value of a grid. */
package dev.batten.surface.internal.interpolation;
