package dev.batten.surface.internal.triangulation;

import static dev.batten.surface.internal.triangulation.Triangulation.NONE;
import static dev.batten.surface.internal.triangulation.Triangulation.next;
import static dev.batten.surface.internal.triangulation.Triangulation.previous;

import dev.batten.function.Extrapolation;

/**
 * The value of the nearest site. In a Delaunay triangulation every other site has a neighbour that is nearer. Of sites
 * that are equally near, it takes the one with the greatest x, and then y.
 */
final class NearestRule implements TriangleRule {
    private final Triangulation mesh;
    private final double[] z;

    NearestRule(Triangulation mesh, double[] z) {
        this.mesh = mesh;
        this.z = z;
    }

    @Override
    public String name() {
        return "nearest";
    }

    @Override
    public double inside(int edge, double u, double v, int du, int dv) {
        if (du > 0 || dv > 0) {
            return 0;
        }
        int here = nearer(nearer(edge, next(edge), u, v), previous(edge), u, v);
        for (int step = 0; step < z.length; step++) {
            int best = nearestNeighbour(here, u, v);
            if (best == here) {
                break;
            }
            here = best;
        }
        return z[mesh.corners[here]];
    }

    /** Turns about the start of an edge, and returns an edge that starts at the nearest of it and its neighbours. */
    private int nearestNeighbour(int edge, double u, double v) {
        int best = edge;
        int spoke = edge;
        do {
            best = nearer(best, next(spoke), u, v);
            int back = previous(spoke);
            if (mesh.twins[back] == NONE) {
                best = nearer(best, back, u, v);
                spoke = mesh.nextOnHull(back);
            } else {
                spoke = mesh.twins[back];
            }
        } while (spoke != edge);
        return best;
    }

    /** The difference of the squared distances is factored, so that it tells apart sites that nearly coincide. */
    private int nearer(int edge, int other, double u, double v) {
        int a = mesh.corners[edge];
        int b = mesh.corners[other];
        double stepU = mesh.u[b] - mesh.u[a];
        double stepV = mesh.v[b] - mesh.v[a];
        double gain = stepU * ((u - mesh.u[a]) + (u - mesh.u[b]))
                + mesh.weightV * stepV * ((v - mesh.v[a]) + (v - mesh.v[b]));
        return gain > 0 || (gain == 0 && (stepU > 0 || (stepU == 0 && stepV > 0))) ? other : edge;
    }

    @Override
    public double outside(int edge, double u, double v, int du, int dv) {
        return inside(edge, u, v, du, dv);
    }

    @Override
    public boolean serves(Extrapolation extrapolation) {
        return extrapolation != Extrapolation.PERIODIC;
    }
}
