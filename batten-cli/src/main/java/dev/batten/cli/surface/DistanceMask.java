package dev.batten.cli.surface;

import dev.batten.Methods;
import dev.batten.data.ScatteredPoints;
import dev.batten.function.Extrapolation;
import dev.batten.surface.AxisScale;
import dev.batten.surface.Surface;
import java.util.function.IntToDoubleFunction;

/** Blanks the heights that are too far from every site, as in the gaps between tracks. */
final class DistanceMask {
    // The coordinates of the nearest site.
    private final Surface nearestX;
    private final Surface nearestY;

    private final double limit;

    private DistanceMask(ScatteredPoints points, double limit) {
        nearestX = nearest(points, points.x());
        nearestY = nearest(points, points.y());
        this.limit = limit;
    }

    private static Surface nearest(ScatteredPoints points, double[] coordinates) {
        return Methods.scatteredNearest()
                .withScale(AxisScale.NONE)
                .fit(ScatteredPoints.of(points.x(), points.y(), coordinates))
                .withExtrapolation(Extrapolation.CLAMP);
    }

    static Heights apply(Heights all, ScatteredPoints points, double limit) {
        var mask = new DistanceMask(points, limit);
        return new Heights(
                all.x(),
                all.y(),
                all.name(),
                all.domainX(),
                all.domainY(),
                (xs, ys) -> mask.masked(all.atPoints().apply(xs, ys), k -> xs[k], k -> ys[k]),
                (xs, ys) -> mask.masked(all.onGrid().apply(xs, ys), k -> xs[k / ys.length], k -> ys[k % ys.length]),
                all.coordinateY(),
                true);
    }

    private double[] masked(double[] values, IntToDoubleFunction xs, IntToDoubleFunction ys) {
        for (int k = 0; k < values.length; k++) {
            double x = xs.applyAsDouble(k);
            double y = ys.applyAsDouble(k);
            if (Math.hypot(x - nearestX.value(x, y), y - nearestY.value(x, y)) > limit) {
                values[k] = Double.NaN;
            }
        }
        return values;
    }
}
