/** Slope rules that make a cubic monotone or convex. */
package dev.batten.shape.internal.cubic;
