package dev.batten.surface.internal.triangulation;

import static dev.batten.surface.internal.triangulation.Triangulation.next;
import static dev.batten.surface.internal.triangulation.Triangulation.previous;

import dev.batten.surface.internal.geometry.ConvexHull;
import dev.batten.surface.internal.geometry.Extent;
import dev.batten.surface.internal.geometry.Predicates;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Builds the Delaunay triangulation by inserting one site at a time and flipping edges (Lawson, 1977). Each edge of the
 * hull has a ghost triangle with a corner at infinity, so that a site outside the hull is no special case.
 *
 * <p>Of four sites on a circle, the diagonal avoids the one with the greatest x, and then y. That amounts to moving the
 * sites off their circles, so the result does not depend on the order of insertion.
 */
final class DelaunayBuilder {
    private static final int GHOST = -1;

    /** Each round of insertion has about 2³ times the sites of the one before. */
    private static final int ROUND_BITS = 3;

    private final double[] u;
    private final double[] v;
    private final double weightV;
    private final int[] corners;
    private final int[] twins;
    private int edges;

    /** The first edges of triangles whose third corner is the new site, and whose first edge may have to flip. */
    private int[] suspects = new int[64];

    private int suspectCount;

    private DelaunayBuilder(double[] u, double[] v, double weightV) {
        this.u = u;
        this.v = v;
        this.weightV = weightV;
        corners = new int[3 * (2 * u.length - 2)];
        twins = new int[corners.length];
    }

    /** Triangulates distinct normalised sites. It is fast if they are in the order of a Hilbert curve. */
    static Triangulation triangulate(ConvexHull hull, double[] u, double[] v, double weightV) {
        DelaunayBuilder builder = new DelaunayBuilder(u, v, weightV);
        int[] order = inRounds(u.length);
        int third = builder.start(order);
        int near = 0;
        for (int k = 2; k < order.length; k++) {
            if (k != third) {
                near = builder.locate(order[k], near);
                builder.insert(order[k], near);
            }
        }
        return builder.withoutGhosts(hull);
    }

    /** Random rounds keep the flips few on any layout, and the order within each keeps the walks short. */
    private static int[] inRounds(int count) {
        SplittableRandom random = new SplittableRandom(0);
        byte[] rounds = new byte[count];
        int[] starts = new int[Integer.SIZE / ROUND_BITS + 2];
        for (int site = 0; site < count; site++) {
            rounds[site] = (byte) (starts.length - 2 - Integer.numberOfTrailingZeros(random.nextInt()) / ROUND_BITS);
            starts[rounds[site] + 1]++;
        }
        for (int round = 1; round < starts.length; round++) {
            starts[round] += starts[round - 1];
        }
        int[] order = new int[count];
        for (int site = 0; site < count; site++) {
            order[starts[rounds[site]]++] = site;
        }
        return order;
    }

    /** Makes a triangle of the first two sites and the first that is off their line, and returns that one's place. */
    private int start(int[] order) {
        for (int third = 2; third < order.length; third++) {
            int turn = orientation(order[0], order[1], order[third]);
            if (turn != 0) {
                int a = order[turn > 0 ? 0 : 1];
                int b = order[turn > 0 ? 1 : 0];
                edges = 6;
                set(0, a, b, order[third]);
                set(3, b, a, order[third]);
                link(0, 3);
                link(1, 5);
                link(2, 4);
                split(3, GHOST);
                suspectCount = 0;
                return third;
            }
        }
        throw Extent.collinear("lie on one line");
    }

    /** Walks to the triangle that holds a site, or to a ghost whose edge has it in view. In a Delaunay mesh this ends. */
    private int locate(int site, int near) {
        int triangle = isGhost(near) ? firstEdge(twins[realEdge(near)]) : near;
        for (int k = 0; k < 3; k++) {
            int edge = triangle + k;
            if (orientation(corners[edge], corners[next(edge)], site) < 0) {
                triangle = firstEdge(twins[edge]);
                if (isGhost(triangle)) {
                    break;
                }
                k = -1;
            }
        }
        return triangle;
    }

    /** A site on an edge leaves a triangle of no area, which the first flip removes. */
    private void insert(int site, int triangle) {
        split(triangle, site);
        while (suspectCount > 0) {
            int edge = suspects[--suspectCount];
            if (encloses(twins[edge], site)) {
                flip(edge);
            }
        }
    }

    private void split(int triangle, int site) {
        int second = edges;
        int third = edges + 3;
        edges += 6;
        set(second, corners[triangle + 1], corners[triangle + 2], site);
        set(third, corners[triangle + 2], corners[triangle], site);
        corners[triangle + 2] = site;
        link(second, twins[triangle + 1]);
        link(third, twins[triangle + 2]);
        link(triangle + 1, second + 2);
        link(second + 1, third + 2);
        link(third + 1, triangle + 2);
        suspect(triangle);
        suspect(second);
        suspect(third);
    }

    private void flip(int edge) {
        int twin = twins[edge];
        int other = firstEdge(twin);
        int apex = corners[previous(twin)];
        int beforeApex = twins[next(twin)];
        int afterApex = twins[previous(twin)];
        set(other, apex, corners[edge + 1], corners[edge + 2]);
        corners[edge + 1] = apex;
        link(other + 1, twins[edge + 1]);
        link(other, afterApex);
        link(edge, beforeApex);
        link(edge + 1, other + 2);
        suspect(edge);
        suspect(other);
    }

    /** Tells whether the circle of an edge's triangle holds a site on the other side of that edge. */
    private boolean encloses(int edge, int site) {
        int a = corners[edge];
        int b = corners[next(edge)];
        int apex = corners[previous(edge)];
        if (a == GHOST || b == GHOST || apex == GHOST) {
            int real = realEdge(firstEdge(edge));
            int from = corners[real];
            int to = corners[next(real)];
            int turn = orientation(from, to, site);
            return turn > 0 || (turn == 0 && precedes(from, site) == precedes(site, to));
        }
        int inside = Predicates.inCircle(u, v, weightV, a, b, apex, site);
        return inside > 0 || (inside == 0 && precedes(later(site, apex), later(a, b)));
    }

    private boolean precedes(int a, int b) {
        return u[a] < u[b] || (u[a] == u[b] && v[a] < v[b]);
    }

    private int later(int a, int b) {
        return precedes(a, b) ? b : a;
    }

    private int orientation(int a, int b, int c) {
        return Predicates.orientation(u[a], v[a], u[b], v[b], u[c], v[c]);
    }

    private static int firstEdge(int edge) {
        return edge - edge % 3;
    }

    private boolean isGhost(int triangle) {
        return (corners[triangle] | corners[triangle + 1] | corners[triangle + 2]) < 0;
    }

    private int realEdge(int ghost) {
        return corners[ghost] == GHOST ? ghost + 1 : corners[ghost + 1] == GHOST ? ghost + 2 : ghost;
    }

    private void set(int triangle, int a, int b, int c) {
        corners[triangle] = a;
        corners[triangle + 1] = b;
        corners[triangle + 2] = c;
    }

    private void link(int edge, int twin) {
        twins[edge] = twin;
        twins[twin] = edge;
    }

    private void suspect(int triangle) {
        if (suspectCount == suspects.length) {
            suspects = Arrays.copyOf(suspects, 2 * suspectCount);
        }
        suspects[suspectCount++] = triangle;
    }

    private Triangulation withoutGhosts(ConvexHull hull) {
        int[] moved = new int[edges / 3];
        int kept = 0;
        for (int triangle = 0; triangle < moved.length; triangle++) {
            moved[triangle] = isGhost(3 * triangle) ? Triangulation.NONE : kept++;
        }
        int[] keptCorners = new int[3 * kept];
        int[] keptTwins = new int[3 * kept];
        for (int edge = 0; edge < edges; edge++) {
            if (moved[edge / 3] != Triangulation.NONE) {
                int place = 3 * moved[edge / 3] + edge % 3;
                int beyond = moved[twins[edge] / 3];
                keptCorners[place] = corners[edge];
                keptTwins[place] = beyond == Triangulation.NONE ? beyond : 3 * beyond + twins[edge] % 3;
            }
        }
        return new Triangulation(hull, u, v, weightV, keptCorners, keptTwins);
    }
}
