/** Interpolation that keeps the direction or the bend of the data: the methods that have options. */
package dev.batten.shape;
