/** Lookup tables with any number of axes: the tensor product of one spline for each axis. */
package dev.batten.tensor;
