/** A table's values at points, in blocks and on grids, its derivatives and its integrals. */
package dev.batten.tensor.internal.evaluation;
