/** Finds the readings that do not belong with the others. */
package dev.batten.smooth.internal.outliers;
