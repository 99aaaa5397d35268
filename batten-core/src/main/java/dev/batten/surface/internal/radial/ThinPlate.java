package dev.batten.surface.internal.radial;

import dev.batten.data.SplineException;
import dev.batten.data.internal.PointArrays;
import dev.batten.function.internal.form.FormData;
import dev.batten.surface.AxisScale;
import dev.batten.surface.Surface;
import dev.batten.surface.internal.radial.RadialSystem.Solution;
import dev.batten.surface.internal.sites.ScaledValues;
import dev.batten.surface.internal.sites.Sites;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Fits a thin-plate spline, and refuses the data on which it would be absurd or lost in rounding. */
public final class ThinPlate {
    /** At this size a fit takes 2·10¹⁰ products and 100 MB. */
    public static final int MOST_SITES = 5000;

    /** True distances are tried if one axis is so many times longer than the other. */
    private static final double ELONGATED = 2;

    /** They are taken if the score then falls by this, and by the second number for each site. */
    private static final double EVIDENCE = 10;

    private static final double EVIDENCE_PER_SITE = 0.25;

    /** Sites that nearly coincide leave the equations indefinite by rounding, which these ridges outweigh. */
    private static final double[] RIDGES = {0, 0x1p-48, 0x1p-43, 0x1p-38};

    /** The part of the values' range by which an interpolant's sums may miss its data. */
    private static final double MOST_MISS = 1e-4;

    /** A pair of sites is refused if its slope would cross the values' range so many times before the next sites. */
    private static final double STEEPEST = 200;

    private final Sites sites;
    private final ScaledValues values;
    private final RadialKernel kernel;
    private final double rho;

    /** A form with the scaling that gave it and its score. */
    private record Scaled(FormData form, double scaleX, double scaleY, double score) {}

    private ThinPlate(Sites sites, RadialKernel kernel, double rho) {
        if (sites.size() > MOST_SITES) {
            throw new SplineException("thin-plate takes at most " + MOST_SITES + " sites, since its time grows with"
                    + " their cube, but got " + sites.size() + ". Use smooth, which takes any number and follows exact"
                    + " data closely.");
        }
        this.sites = sites.requireWiderThan(Sites.SLOPE_NEEDS);
        this.kernel = kernel;
        this.rho = rho;
        values = new ScaledValues(sites);
    }

    /** With a null scale, each axis is scaled to its range, unless an interpolant's data clearly speak against that. */
    public static Surface fit(PointArrays points, RadialKernel kernel, double rho, @Nullable AxisScale scale) {
        Sites sites = rho > 0 ? Sites.merged(points) : Sites.agreeing(points, "thin-plate");
        return new ThinPlate(sites, kernel, rho).fit(scale);
    }

    private Surface fit(@Nullable AxisScale scale) {
        Scaled fit = solve(scale == AxisScale.NONE);
        double aspect = sites.hull.extentX.length() / sites.hull.extentY.length();
        if (scale == null && rho == 0 && Math.max(aspect, 1 / aspect) > ELONGATED) {
            Scaled rival = solve(true);
            boolean isBetter = rival != null
                    && (fit == null || rival.score < fit.score - EVIDENCE - EVIDENCE_PER_SITE * sites.size());
            fit = isBetter ? rival : fit;
        }
        if (fit == null) {
            throw swamped();
        } else if (rho > 0) {
            return RadialForm.restore(fit.form);
        }
        requireNoCliff(fit.scaleX, fit.scaleY);
        double[] sums = RadialForm.restore(fit.form).values(sites.x, sites.y);
        for (int k = 0; k < sums.length; k++) {
            if (!(Math.abs(sums[k] - sites.z[k]) <= MOST_MISS * values.range * values.unit + 4 * Math.ulp(sums[k]))) {
                throw swamped();
            }
        }
        return RadialForm.restore(fit.form.put("z", sites.z));
    }

    private @Nullable Scaled solve(boolean isUnscaled) {
        double width = sites.hull.extentX.length();
        double height = sites.hull.extentY.length();
        double common = 1 / Math.max(width, height);
        double scaleX = isUnscaled ? common : 1 / width;
        double scaleY = isUnscaled ? common : 1 / height;
        double shrink = isUnscaled ? common : 1;
        double given =
                kernel.energy * rho / values.weightUnit * shrink * shrink * (kernel == RadialKernel.CUBIC ? shrink : 1);
        RadialSystem system = new RadialSystem(sites, values, kernel, scaleX, scaleY);
        for (double ridge : RIDGES) {
            // At 10³⁰ the fit is the plane to rounding, and the equations stay finite.
            Solution solution = system.solve(Math.min(given, 1e30) + ridge);
            if (solution != null) {
                return new Scaled(system.form(solution), scaleX, scaleY, solution.score());
            }
        }
        return null;
    }

    /** Between two close sites with different values the slope is huge, and the plate carries it far. */
    private void requireNoCliff(double scaleX, double scaleY) {
        double[] nearest = new double[3];
        for (int k = 0; k < sites.size(); k++) {
            Arrays.fill(nearest, 2);
            int twin = k;
            for (int other = 0; other < sites.size(); other++) {
                double u = (sites.x[k] - sites.x[other]) * scaleX;
                double v = (sites.y[k] - sites.y[other]) * scaleY;
                if (other != k && u * u + v * v < nearest[2]) {
                    twin = u * u + v * v < nearest[0] ? other : twin;
                    nearest[2] = u * u + v * v;
                    Arrays.sort(nearest);
                }
            }
            double step = Math.abs(values.z[k] - values.z[twin]);
            if (step * Math.sqrt(nearest[2]) > STEEPEST * values.range * Math.sqrt(nearest[0])) {
                throw new SplineException("The sites " + Sites.place(sites.x[k], sites.y[k]) + " and "
                        + Sites.place(sites.x[twin], sites.y[twin]) + " nearly coincide but have the values "
                        + sites.z[k] + " and " + sites.z[twin] + ", so a thin plate through both would swing far"
                        + " beyond the data. Keep one, give rho=, or use smooth or linear.");
            }
        }
    }

    private static SplineException swamped() {
        return new SplineException("Rounding swamps the equations of thin-plate, as some sites lie far closer together"
                + " than others. Give rho=, or use smooth or linear.");
    }
}
