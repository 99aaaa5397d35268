package dev.batten.surface.internal.triangulation;

import static dev.batten.surface.internal.triangulation.Triangulation.NONE;
import static dev.batten.surface.internal.triangulation.Triangulation.next;
import static dev.batten.surface.internal.triangulation.Triangulation.previous;

import dev.batten.internal.search.Breaks;
import java.util.Arrays;

/**
 * Finds the triangle of a point by walking from the nearest node of a lattice, whose lines are quantiles of the sites.
 * The answer depends on the point alone, so single and bulk calls agree.
 */
final class TriangleLocator {
    /** The sites that are sampled for each line of the lattice. */
    private static final int SAMPLED = 16;

    private final Triangulation mesh;
    private final Breaks linesU;
    private final Breaks linesV;

    // One more than an edge near each node, found on first need. Threads that race write the same number.
    private final int[] starts;

    TriangleLocator(Triangulation mesh) {
        this.mesh = mesh;
        linesU = quantiles(mesh.u);
        linesV = quantiles(mesh.v);
        starts = new int[linesU.pieces() * linesV.pieces()];
    }

    private static Breaks quantiles(double[] coordinates) {
        int count = (int) Math.sqrt(coordinates.length) + 1;
        double[] sample = new double[Math.min(coordinates.length, SAMPLED * count)];
        Arrays.setAll(sample, k -> coordinates[(int) ((long) k * coordinates.length / sample.length)]);
        Arrays.sort(sample);
        double[] lines = new double[count + 1];
        Arrays.setAll(
                lines,
                k -> k < count ? sample[(int) ((long) k * sample.length / count)] : sample[sample.length - 1] + 1);
        return new Breaks(Arrays.stream(lines).distinct().toArray());
    }

    /**
     * Returns an edge of the triangle that holds a point, or the complement of an edge of the hull that has it outside.
     * A point on an edge or a corner belongs to the side of the greater u, and then v, if there is a triangle there.
     */
    int locate(double u, double v) {
        return walk(start(linesU.nearest(u), linesV.nearest(v)), u, v);
    }

    /** Each node is reached from a node of the lattice with twice the spacing. */
    private int start(int i, int j) {
        int node = i * linesV.pieces() + j;
        int known = starts[node];
        if (known == 0) {
            int spacing = Integer.lowestOneBit(i | j);
            int from = spacing == 0 ? 0 : start(i & ~spacing, j & ~spacing);
            int found = walk(from, linesU.x[i] + linesU.width(i) / 2, linesV.x[j] + linesV.width(j) / 2);
            known = 1 + Math.max(found, ~found);
            starts[node] = known;
        }
        return known - 1;
    }

    /** In a Delaunay triangulation this walk meets no triangle twice (Edelsbrunner, 1990). */
    private int walk(int from, double u, double v) {
        int edge = from;
        for (int untried = 3; untried > 0; edge = next(edge)) {
            int side = mesh.side(edge, u, v);
            int twin = mesh.twins[edge];
            if (side < 0 && twin == NONE) {
                return ~edge;
            } else if (side < 0 || (side == 0 && twin != NONE && hasGreaterSideOnRight(edge))) {
                edge = twin;
                untried = 2;
            } else {
                untried--;
            }
        }
        return edge;
    }

    private boolean hasGreaterSideOnRight(int edge) {
        int a = mesh.corners[edge];
        int b = mesh.end(edge);
        return mesh.v[b] > mesh.v[a] || (mesh.v[b] == mesh.v[a] && mesh.u[b] < mesh.u[a]);
    }

    /** Returns the edge of the hull that is nearest to a point outside it, given one that has the point in view. */
    int nearestOnHull(int inView, double u, double v) {
        int edge = inView;
        boolean forwards = mesh.foot(edge, u, v) > 1;
        for (int step = 0; step < mesh.u.length; step++) {
            double foot = mesh.foot(edge, u, v);
            if (forwards ? foot <= 1 : foot >= 0) {
                break;
            }
            edge = forwards ? mesh.nextOnHull(edge) : mesh.previousOnHull(edge);
        }
        return edge;
    }

    /**
     * Steps inwards from a triangle that is no higher than the rounding of its corners. Such slivers line a straight,
     * slanting border, where they join sites that are not neighbours.
     */
    int behindSlivers(int from, double u, double v) {
        double roundingU = mesh.hull.extentX.rounding() * mesh.hull.extentX.scale;
        double roundingV = mesh.hull.extentY.rounding() * mesh.hull.extentY.scale;
        int edge = from;
        int cameBy = NONE;
        for (int step = 0; step < mesh.u.length; step++) {
            int base = longer(edge, longer(next(edge), previous(edge)));
            int a = mesh.corners[base];
            int b = mesh.end(base);
            int apex = mesh.corners[previous(base)];
            double blur = roundingU * Math.abs(mesh.v[b] - mesh.v[a]) + roundingV * Math.abs(mesh.u[b] - mesh.u[a]);
            if (mesh.area(base, mesh.u[apex], mesh.v[apex]) > blur) {
                break;
            }
            int exit = mesh.product(base, u - mesh.u[apex], v - mesh.v[apex]) > 0 ? next(base) : previous(base);
            if (mesh.twins[exit] == NONE || exit == cameBy) {
                break;
            }
            edge = mesh.twins[exit];
            cameBy = edge;
        }
        return edge;
    }

    private int longer(int edge, int other) {
        return mesh.squaredLength(edge) >= mesh.squaredLength(other) ? edge : other;
    }
}
