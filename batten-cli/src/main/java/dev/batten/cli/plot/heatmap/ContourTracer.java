package dev.batten.cli.plot.heatmap;

import dev.batten.cli.plot.frame.Extent;
import dev.batten.cli.plot.frame.Polyline;
import java.util.Arrays;

/** Level lines of values on a lattice, by marching squares. Cells with a corner that is not finite have none. */
final class ContourTracer {
    private static final int NONE = -1;

    private final double[] z;
    private final int columns;
    private final int rows;

    /** Edge 2n runs right from node n, and edge 2n + 1 down. A line goes on from each to this edge. */
    private final int[] next;

    private final boolean[] entered;

    /** Takes the values row by row. */
    ContourTracer(double[] z, int columns) {
        this.z = z;
        this.columns = columns;
        rows = z.length / columns;
        next = new int[2 * z.length];
        entered = new boolean[2 * z.length];
    }

    /** Returns the lines at a level, for a lattice that covers an area. */
    Polyline at(double level, double width, double height) {
        Arrays.fill(next, NONE);
        Arrays.fill(entered, false);
        for (int row = 0; row + 1 < rows; row++) {
            for (int column = 0; column + 1 < columns; column++) {
                link(row * columns + column, level);
            }
        }
        var lines = new Polyline();
        // Open lines are followed from their starts first; what is left then are loops.
        for (boolean loops : new boolean[] {false, true}) {
            for (int edge = 0; edge < next.length; edge++) {
                if (next[edge] != NONE && (loops || !entered[edge])) {
                    follow(edge, level, width / (columns - 1), height / (rows - 1), lines);
                }
            }
        }
        return lines;
    }

    /** Going round a cell, joins each edge that rises through the level to one that falls. */
    private void link(int node, double level) {
        double[] corners = {z[node], z[node + 1], z[node + columns + 1], z[node + columns]};
        int[] edges = {2 * node, 2 * (node + 1) + 1, 2 * (node + columns), 2 * node + 1};
        double centre = corners[0] / 4 + corners[1] / 4 + corners[2] / 4 + corners[3] / 4;
        // At a saddle the centre decides which way to look.
        int turn = centre >= level ? 3 : 1;
        for (int k = 0; k < 4 && Double.isFinite(centre); k++) {
            if (corners[k] < level && corners[(k + 1) % 4] >= level) {
                int exit = (k + turn) % 4;
                while (!(corners[exit] >= level && corners[(exit + 1) % 4] < level)) {
                    exit = (exit + turn) % 4;
                }
                next[edges[k]] = edges[exit];
                entered[edges[exit]] = true;
            }
        }
    }

    private void follow(int start, double level, double cellWidth, double cellHeight, Polyline lines) {
        int edge = start;
        while (edge != NONE) {
            int node = edge / 2;
            int row = node / columns;
            boolean down = edge % 2 == 1;
            double t = Extent.fraction(z[node], z[node + (down ? columns : 1)], level);
            lines.add((node % columns + (down ? 0 : t)) * cellWidth, (row + (down ? t : 0)) * cellHeight);
            int following = next[edge];
            next[edge] = NONE;
            edge = following;
        }
        lines.addGap();
    }
}
