package dev.batten.surface.internal.triangulation;

import dev.batten.function.Extrapolation;

/** How values at the sites of a triangulation become a surface. Coordinates are normalised. */
interface TriangleRule {
    /** Returns the method's name. */
    String name();

    /** Returns a value or derivative at a point, given an edge of its triangle. */
    double inside(int edge, double u, double v, int du, int dv);

    /** Returns a value or derivative at a point outside the hull, given the nearest edge of the hull. */
    double outside(int edge, double u, double v, int du, int dv);

    /** Tells whether {@link #outside} is what the extrapolation asks for. */
    boolean serves(Extrapolation extrapolation);
}
