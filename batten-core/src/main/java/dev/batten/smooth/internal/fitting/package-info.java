/** Takes samples through the keys of {@code smooth}: folding, rejection, the choice of the penalty, and the report. */
package dev.batten.smooth.internal.fitting;
