/** Turns a table's values into coefficients, one axis after the other. */
package dev.batten.tensor.internal.fitting;
