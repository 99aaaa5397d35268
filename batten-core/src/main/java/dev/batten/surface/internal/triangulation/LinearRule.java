package dev.batten.surface.internal.triangulation;

import static dev.batten.surface.internal.triangulation.Triangulation.next;
import static dev.batten.surface.internal.triangulation.Triangulation.previous;

import dev.batten.function.Extrapolation;

/** The plane through the corners of each triangle, and outside the hull the value at its nearest point. */
final class LinearRule implements TriangleRule {
    private final Triangulation mesh;
    private final TriangleLocator locator;
    private final double[] z;

    LinearRule(Triangulation mesh, TriangleLocator locator, double[] z) {
        this.mesh = mesh;
        this.locator = locator;
        this.z = z;
    }

    @Override
    public String name() {
        return "linear";
    }

    @Override
    public double inside(int found, double u, double v, int du, int dv) {
        if (du > 1 || dv > 1 || du + dv > 1) {
            return 0;
        }
        int first = found - found % 3;
        for (int edge = first; du + dv == 0 && edge < first + 3; edge++) {
            if (mesh.u[mesh.corners[edge]] == u && mesh.v[mesh.corners[edge]] == v) {
                return z[mesh.corners[edge]];
            }
        }
        int solid = locator.behindSlivers(first, u, v);
        return du + dv == 0 ? blend(solid, u, v) : slope(solid, du == 1);
    }

    private double blend(int edge, double u, double v) {
        double a = z[mesh.corners[edge]];
        double b = z[mesh.end(edge)];
        double c = z[mesh.corners[previous(edge)]];
        double weightA = Math.max(mesh.area(next(edge), u, v), Double.MIN_NORMAL);
        double weightB = Math.max(mesh.area(previous(edge), u, v), 0);
        double weightC = Math.max(mesh.area(edge, u, v), 0);
        double total = weightA + weightB + weightC;
        double value = weightA / total * a + weightB / total * b + weightC / total * c;
        return Math.min(Math.max(value, Math.min(a, Math.min(b, c))), Math.max(a, Math.max(b, c)));
    }

    private double slope(int edge, boolean alongU) {
        int a = mesh.corners[edge];
        int b = mesh.end(edge);
        int c = mesh.corners[previous(edge)];
        double[] across = alongU ? mesh.v : mesh.u;
        double rise = (z[b] - z[a]) * (across[c] - across[a]) - (z[c] - z[a]) * (across[b] - across[a]);
        return (alongU ? rise : -rise) / mesh.area(edge, mesh.u[c], mesh.v[c]) + 0.0;
    }

    @Override
    public double outside(int edge, double u, double v, int du, int dv) {
        int a = mesh.corners[edge];
        int b = mesh.end(edge);
        double foot = mesh.foot(edge, u, v);
        if (foot <= 0 || foot >= 1) {
            return du > 0 || dv > 0 ? 0 : z[foot <= 0 ? a : b];
        }
        double footU = mesh.u[a] + foot * (mesh.u[b] - mesh.u[a]);
        double footV = mesh.v[a] + foot * (mesh.v[b] - mesh.v[a]);
        if (du == 0 && dv == 0) {
            return inside(edge, footU, footV, 0, 0);
        } else if (du > 1 || dv > 1 || du + dv > 1) {
            return 0;
        }
        double rise = inside(edge, footU, footV, 1, 0) * (mesh.u[b] - mesh.u[a])
                + inside(edge, footU, footV, 0, 1) * (mesh.v[b] - mesh.v[a]);
        return rise * mesh.product(edge, du, dv) / mesh.squaredLength(edge);
    }

    /** The triangles along a hull are long and thin, and their slopes would be wild beyond it. */
    @Override
    public boolean serves(Extrapolation extrapolation) {
        return extrapolation == Extrapolation.CLAMP;
    }
}
