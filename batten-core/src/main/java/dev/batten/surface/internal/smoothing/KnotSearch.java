package dev.batten.surface.internal.smoothing;

import dev.batten.data.SplineException;
import dev.batten.data.internal.GridArrays;
import dev.batten.smooth.internal.knots.KnotPlacement;
import java.util.Arrays;

/** The knots along both directions, and the choice of the direction that gets the next round (Dierckx, 1982). */
final class KnotSearch {
    final KnotPlacement alongX;
    final KnotPlacement alongY;

    private final double[] linesX;
    private final double[] linesY;
    private boolean lastWasX;

    /** Starts with no interior knots. */
    KnotSearch(GridArrays grid) {
        this(
                grid,
                new KnotPlacement(grid.x, AxisRegression.degreeFor(grid.x)),
                new KnotPlacement(grid.y, AxisRegression.degreeFor(grid.y)));
    }

    private KnotSearch(GridArrays grid, KnotPlacement alongX, KnotPlacement alongY) {
        this.linesX = grid.x;
        this.linesY = grid.y;
        this.alongX = alongX;
        this.alongY = alongY;
    }

    /** Returns a search that goes on from this one, over a grid with the same lines. */
    KnotSearch resumedOn(GridArrays grid) {
        requireSame(linesX, grid.x, "x");
        requireSame(linesY, grid.y, "y");
        KnotSearch resumed = new KnotSearch(grid, alongX.copy(), alongY.copy());
        resumed.lastWasX = lastWasX;
        return resumed;
    }

    private static void requireSame(double[] earlier, double[] lines, String name) {
        if (earlier.length != lines.length || !Arrays.equals(unsigned(earlier), unsigned(lines))) {
            throw new SplineException("A warm start puts its knots on the lines of the earlier fit, but the " + name
                    + " lines of this grid differ from those. Fit this grid from the start.");
        }
    }

    private static double[] unsigned(double[] lines) {
        return Arrays.stream(lines).map(line -> line + 0.0).toArray();
    }

    /**
     * Adds a round of knots to the direction that expects to need fewer, and tells whether that was x.
     *
     * @param roomX how many more knots may go along x; one of the directions has room
     */
    boolean addRound(GridResiduals misfit, double s, int roomX, int roomY) {
        int wantedX = alongX.wanted(misfit.rss, s);
        int wantedY = alongY.wanted(misfit.rss, s);
        boolean prefersX = wantedX == wantedY ? !lastWasX : wantedX < wantedY;
        lastWasX = roomY == 0 || (prefersX && roomX > 0);
        if (lastWasX) {
            alongX.add(Math.min(wantedX, roomX), misfit.byLineX);
        } else {
            alongY.add(Math.min(wantedY, roomY), misfit.byLineY);
        }
        return lastWasX;
    }
}
