package dev.batten.surface.internal.triangulation;

import dev.batten.surface.internal.geometry.ConvexHull;
import dev.batten.surface.internal.geometry.Predicates;

/**
 * Anticlockwise triangles that cover the convex hull of some sites. Triangle t has the edges 3t, 3t + 1 and 3t + 2, each
 * of which starts at a corner and has the triangle on its left.
 */
final class Triangulation {
    /** The twin of an edge on the hull. */
    static final int NONE = -1;

    final ConvexHull hull;

    /** The sites' normalised coordinates. */
    final double[] u;

    final double[] v;

    /** A squared distance is du² + weightV dv². */
    final double weightV;

    /** The site at which each edge starts. */
    final int[] corners;

    /** The edge that runs the other way between the same two sites. */
    final int[] twins;

    Triangulation(ConvexHull hull, double[] u, double[] v, double weightV, int[] corners, int[] twins) {
        this.hull = hull;
        this.u = u;
        this.v = v;
        this.weightV = weightV;
        this.corners = corners;
        this.twins = twins;
    }

    static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }

    int end(int edge) {
        return corners[next(edge)];
    }

    /** Returns 1 if a point is to the left of an edge, -1 if it is to the right, and 0 if it is on its line. */
    int side(int edge, double atU, double atV) {
        int a = corners[edge];
        int b = end(edge);
        return Predicates.orientation(u[a], v[a], u[b], v[b], atU, atV);
    }

    /** Returns twice the signed area between an edge and a point, rounded. */
    double area(int edge, double atU, double atV) {
        int a = corners[edge];
        int b = end(edge);
        return (u[b] - u[a]) * (atV - v[a]) - (v[b] - v[a]) * (atU - u[a]);
    }

    double squaredLength(int edge) {
        return product(edge, u[end(edge)] - u[corners[edge]], v[end(edge)] - v[corners[edge]]);
    }

    /** Returns how far along an edge the foot of a point lies: 0 at its start and 1 at its end. */
    double foot(int edge, double atU, double atV) {
        return product(edge, atU - u[corners[edge]], atV - v[corners[edge]]) / squaredLength(edge);
    }

    /** Returns the inner product of an edge with a step. */
    double product(int edge, double du, double dv) {
        return (u[end(edge)] - u[corners[edge]]) * du + weightV * (v[end(edge)] - v[corners[edge]]) * dv;
    }

    /** Returns the edge of the hull that starts where the given one ends. */
    int nextOnHull(int edge) {
        int turned = next(edge);
        while (twins[turned] != NONE) {
            turned = next(twins[turned]);
        }
        return turned;
    }

    int previousOnHull(int edge) {
        int turned = previous(edge);
        while (twins[turned] != NONE) {
            turned = previous(twins[turned]);
        }
        return turned;
    }
}
