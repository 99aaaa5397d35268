/** The frame of a surface, its extrapolation, and the tensor form with its kernels. */
package dev.batten.surface.internal.evaluation;
