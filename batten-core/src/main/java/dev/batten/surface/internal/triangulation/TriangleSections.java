package dev.batten.surface.internal.triangulation;

import dev.batten.internal.Sum;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Cuts a triangulation with a line or a box, in time linear in the triangles. Coordinates are normalised. */
final class TriangleSections {
    private TriangleSections() {}

    /** Returns the places, ascending, at which a line with one coordinate fixed meets the edges. */
    static double[] crossings(Triangulation mesh, double[] fixed, double at, double[] free) {
        DoubleStream.Builder places = DoubleStream.builder();
        for (int edge = 0; edge < mesh.corners.length; edge++) {
            int a = mesh.corners[edge];
            int b = mesh.end(edge);
            if (fixed[a] == at) {
                places.add(free[a]);
            } else if (edge > mesh.twins[edge] && fixed[b] != at && (fixed[a] < at) != (fixed[b] < at)) {
                places.add(free[a] + (at - fixed[a]) / (fixed[b] - fixed[a]) * (free[b] - free[a]) + 0.0);
            }
        }
        return places.build().sorted().distinct().toArray();
    }

    /** Returns the integral of the linear surface over a box whose limits ascend. */
    static double integral(Triangulation mesh, double[] z, double u0, double u1, double v0, double v1) {
        Sum sum = new Sum();
        for (int first = 0; first < mesh.corners.length; first += 3) {
            if (misses(mesh, first, mesh.u, u0, u1) || misses(mesh, first, mesh.v, v0, v1)) {
                continue;
            }
            List<double[]> polygon = new ArrayList<>();
            for (int edge = first; edge < first + 3; edge++) {
                int site = mesh.corners[edge];
                polygon.add(new double[] {mesh.u[site] - u0, mesh.v[site] - v0, z[site]});
            }
            polygon = clip(clip(polygon, 0, 0, 1), 0, u1 - u0, -1);
            polygon = clip(clip(polygon, 1, 0, 1), 1, v1 - v0, -1);
            for (int k = 2; k < polygon.size(); k++) {
                double[] a = polygon.get(0);
                double[] b = polygon.get(k - 1);
                double[] c = polygon.get(k);
                double area = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
                sum.add(area * (a[2] / 3 + b[2] / 3 + c[2] / 3));
            }
        }
        return sum.value();
    }

    private static boolean misses(Triangulation mesh, int first, double[] axis, double from, double to) {
        double a = axis[mesh.corners[first]];
        double b = axis[mesh.corners[first + 1]];
        double c = axis[mesh.corners[first + 2]];
        return (a <= from && b <= from && c <= from) || (a >= to && b >= to && c >= to);
    }

    /** Keeps the part of a convex polygon of (u, v, z) on one side of a limit (Sutherland and Hodgman, 1974). */
    private static List<double[]> clip(List<double[]> polygon, int axis, double limit, int side) {
        List<double[]> kept = new ArrayList<>();
        for (int k = 0; k < polygon.size(); k++) {
            double[] a = polygon.get(k);
            double[] b = polygon.get((k + 1) % polygon.size());
            boolean keepsA = side * (a[axis] - limit) >= 0;
            if (keepsA) {
                kept.add(a);
            }
            if (keepsA != side * (b[axis] - limit) >= 0) {
                double part = (limit - a[axis]) / (b[axis] - a[axis]);
                double[] cut = {a[0] + part * (b[0] - a[0]), a[1] + part * (b[1] - a[1]), a[2] + part * (b[2] - a[2])};
                cut[axis] = limit;
                kept.add(cut);
            }
        }
        return kept;
    }
}
