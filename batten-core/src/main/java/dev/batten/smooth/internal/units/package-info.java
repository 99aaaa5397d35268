/** Scales samples to units near 1 for every smoother, and scales what it reports back. */
package dev.batten.smooth.internal.units;
