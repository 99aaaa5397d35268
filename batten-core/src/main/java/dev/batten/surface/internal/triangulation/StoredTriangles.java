package dev.batten.surface.internal.triangulation;

import static dev.batten.surface.internal.triangulation.Triangulation.NONE;
import static dev.batten.surface.internal.triangulation.Triangulation.next;
import static dev.batten.surface.internal.triangulation.Triangulation.previous;

import dev.batten.function.internal.form.FormData;
import dev.batten.surface.internal.geometry.ConvexHull;
import dev.batten.surface.internal.geometry.Predicates;
import java.util.Arrays;

/**
 * A triangulation as named numbers. The triangles themselves are stored, so a model does not depend on how ties between
 * them are broken. They are checked on the way in, since the searches end only in a Delaunay triangulation.
 */
final class StoredTriangles {
    private StoredTriangles() {}

    static FormData store(String kind, Triangulation mesh, double[] z) {
        double scaleX = mesh.hull.extentX.scale;
        double scaleY = mesh.hull.extentY.scale;
        return new FormData(kind)
                .put("weight-y", mesh.weightV)
                .put("x", Arrays.stream(mesh.u).map(u -> u / scaleX).toArray())
                .put("y", Arrays.stream(mesh.v).map(v -> v / scaleY).toArray())
                .put("z", z)
                .put("triangles", Arrays.stream(mesh.corners).asDoubleStream().toArray());
    }

    static Triangulation restore(FormData data) {
        double[] x = data.array("x");
        double[] y = data.array("y", x.length);
        double[] stored = data.array("triangles");
        double weight = data.number("weight-y");
        int[] corners = new int[stored.length];
        Arrays.setAll(corners, edge -> (int) stored[edge]);
        for (int edge = 0; edge < corners.length; edge++) {
            if (corners[edge] != stored[edge] || corners[edge] < 0 || corners[edge] >= x.length) {
                throw data.damaged("has " + stored[edge] + " in \"triangles\", which is not the number of a site");
            }
        }
        if (corners.length == 0 || corners.length % 3 != 0) {
            throw data.damaged("has " + corners.length + " numbers in \"triangles\" but needs three for each");
        } else if (weight != TriangulatedSurface.usable(weight)) {
            throw data.damaged("has weight-y = " + weight + ", which no fit gives");
        }
        ConvexHull hull = new ConvexHull(x, y);
        Triangulation mesh = new Triangulation(
                hull, hull.extentX.normalise(x), hull.extentY.normalise(y), weight, corners, twins(corners, x.length));
        if (!isLocallyDelaunay(mesh) || !coversItsHull(mesh)) {
            throw data.damaged("has \"triangles\" that are not a Delaunay triangulation of its sites");
        }
        return mesh;
    }

    /** Sorts the edges by their starts and ends, and looks up the reverse of each. */
    private static int[] twins(int[] corners, int sites) {
        int[] starts = new int[sites + 1];
        for (int corner : corners) {
            starts[corner + 1]++;
        }
        for (int site = 0; site < sites; site++) {
            starts[site + 1] += starts[site];
        }
        long[] spokes = new long[corners.length];
        int[] filled = starts.clone();
        for (int edge = 0; edge < corners.length; edge++) {
            spokes[filled[corners[edge]]++] = (long) corners[next(edge)] << 32 | edge;
        }
        for (int site = 0; site < sites; site++) {
            Arrays.sort(spokes, starts[site], starts[site + 1]);
        }
        int[] twins = new int[corners.length];
        for (int edge = 0; edge < corners.length; edge++) {
            int end = corners[next(edge)];
            int found = Arrays.binarySearch(spokes, starts[end], starts[end + 1], (long) corners[edge] << 32);
            int place = Math.max(found, ~found);
            twins[edge] = place < starts[end + 1] && spokes[place] >> 32 == corners[edge] ? (int) spokes[place] : NONE;
        }
        return twins;
    }

    private static boolean isLocallyDelaunay(Triangulation mesh) {
        for (int edge = 0; edge < mesh.corners.length; edge++) {
            int twin = mesh.twins[edge];
            int apex = mesh.corners[previous(edge)];
            if ((edge % 3 == 0 && mesh.side(edge, mesh.u[apex], mesh.v[apex]) <= 0)
                    || (twin != NONE && mesh.twins[twin] != edge)) {
                return false;
            } else if (twin > edge) {
                int beyond = mesh.corners[previous(twin)];
                if (Predicates.inCircle(mesh.u, mesh.v, mesh.weightV, mesh.corners[edge], mesh.end(edge), apex, beyond)
                        > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The border must go round once, never turning right, and Euler's formula must find every site in use. */
    private static boolean coversItsHull(Triangulation mesh) {
        int border = 0;
        int lowPoints = 0;
        for (int edge = 0; edge < mesh.corners.length; edge++) {
            if (mesh.twins[edge] == NONE) {
                int a = mesh.corners[edge];
                int b = mesh.end(edge);
                int c = mesh.end(mesh.nextOnHull(edge));
                if (mesh.side(edge, mesh.u[c], mesh.v[c]) < 0) {
                    return false;
                }
                border++;
                lowPoints += mesh.v[b] < mesh.v[a] && mesh.v[c] >= mesh.v[b] ? 1 : 0;
            }
        }
        return lowPoints == 1 && mesh.corners.length / 3 == 2 * mesh.u.length - 2 - border;
    }
}
