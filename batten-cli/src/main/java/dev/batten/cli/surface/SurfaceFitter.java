package dev.batten.cli.surface;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.MethodSpecs;
import dev.batten.data.Grid;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.io.model.Fitted;
import dev.batten.io.model.SurfaceModel;
import dev.batten.io.table.internal.NumberText;
import dev.batten.surface.BicubicSmoothMethod;
import dev.batten.surface.Surface;
import dev.batten.surface.SurfaceFit;
import dev.batten.surface.SurfaceMethod;
import java.util.Map;

/** Fits the surface of a table. */
public final class SurfaceFitter {
    private SurfaceFitter() {}

    public static SurfaceModel fit(GridTable table, SurfaceMethod method, MethodOptions options, Reporter reporter) {
        Grid grid = table.grid();
        reporter.progress.begin("fitting", 0);
        Fitted<Surface> fitted;
        try {
            fitted = fit(grid, method, options, reporter);
        } catch (SpecException e) {
            throw MethodSpecs.refusal(e);
        } catch (SplineException e) {
            throw table.x().refusal(table.source(), e);
        }
        return SurfaceModel.of(
                table.x().toVariable(),
                table.y().toVariable(),
                fitted.withName(table.z()).withMethod(method.spec()));
    }

    private static Fitted<Surface> fit(Grid grid, SurfaceMethod method, MethodOptions options, Reporter reporter) {
        if (!(method instanceof BicubicSmoothMethod smoother)) {
            return Fitted.of(options.extended(method.fit(grid)));
        }
        SurfaceFit fit = smoother.smooth(grid);
        if (fit.isLimitedByKnots()) {
            reporter.note("The limit on knots keeps the residual sum at " + NumberText.rounded(fit.rss(), 4)
                    + ", above s = " + NumberText.rounded(fit.target(), 4)
                    + ". Raise max-knots-x or max-knots-y to come closer.");
        }
        return Fitted.of(options.extended(fit.surface())).withStatistics(Map.of("rss", fit.rss()));
    }
}
