/** Distances along x as users write them, and the places that they mark out. */
package dev.batten.series.internal.step;
