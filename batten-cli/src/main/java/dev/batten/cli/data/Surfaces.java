package dev.batten.cli.data;

import dev.batten.Methods;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.data.Grid;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.io.model.Fitted;
import dev.batten.io.model.SurfaceModel;
import dev.batten.io.table.internal.NumberText;
import dev.batten.surface.BicubicSmoothMethod;
import dev.batten.surface.Surface;
import dev.batten.surface.SurfaceFit;
import dev.batten.surface.SurfaceMethod;
import java.util.Map;

/** Fits the surface of a table. */
public final class Surfaces {
    private Surfaces() {}

    /** Returns the method of -m. The default of the other commands, auto, means bicubic here. */
    public static SurfaceMethod method(Job job) {
        String spec = job.arguments.text(Flag.METHOD, "auto");
        try {
            return Methods.parseSurface(Fitter.isAuto(spec) ? "bicubic" : spec);
        } catch (SpecException e) {
            throw Failure.usage("-m, for a surface: " + Rewording.withoutJava(e.getMessage()));
        }
    }

    public static SurfaceModel fit(Job job, GridTable table, SurfaceMethod method) {
        Grid grid = table.grid();
        job.progress.begin("fitting", 0);
        Fitted<Surface> fitted;
        try {
            fitted = fit(job, grid, method);
        } catch (SpecException e) {
            throw Failure.usage("-m: " + Rewording.withoutJava(e.getMessage()));
        } catch (SplineException e) {
            throw table.x().refusal(table.source(), e);
        }
        return SurfaceModel.of(
                table.x().toVariable(),
                table.y().toVariable(),
                fitted.withName(table.z()).withMethod(method.spec()));
    }

    private static Fitted<Surface> fit(Job job, Grid grid, SurfaceMethod method) {
        if (!(method instanceof BicubicSmoothMethod smoother)) {
            return Fitted.of(extended(job, method.fit(grid)));
        }
        SurfaceFit fit = smoother.smooth(grid);
        if (fit.isLimitedByKnots()) {
            job.note("The limit on knots keeps the residual sum at " + NumberText.rounded(fit.rss(), 4) + ", above s = "
                    + NumberText.rounded(fit.target(), 4) + ". Raise max-knots-x or max-knots-y to come closer.");
        }
        return Fitted.of(extended(job, fit.surface())).withStatistics(Map.of("rss", fit.rss()));
    }

    /** Returns a surface with the extrapolation of --outside, if that was given. */
    public static Surface extended(Job job, Surface surface) {
        return job.arguments.has(Flag.OUTSIDE)
                ? surface.withExtrapolation(job.arguments.choice(Flag.OUTSIDE, Extrapolation.class))
                : surface;
    }
}
