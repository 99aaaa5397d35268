/** Points in the plane: exact predicates, the bounding box, the convex hull and the order of a Hilbert curve. */
package dev.batten.surface.internal.geometry;
