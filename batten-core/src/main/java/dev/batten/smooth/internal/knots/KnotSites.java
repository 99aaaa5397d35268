package dev.batten.smooth.internal.knots;

import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.Arrays;

/** The x at which a curve may have knots. Each stands for one sample, or for a run of samples that nearly tie. */
final class KnotSites {
    final double[] x;
    private final int[] siteOfSample;

    /** Groups the samples whose gaps are below a share of the mean gap. The first and the last x stay. */
    KnotSites(ScaledSamples data, double nearness) {
        double[] all = data.samples.x;
        double tie = nearness * data.span / data.gaps.length;
        double[] kept = all.clone();
        siteOfSample = new int[data.size];
        int site = 0;
        for (int i = 1; i < all.length; i++) {
            if (data.gaps[i - 1] >= tie) {
                kept[++site] = all[i];
            }
            siteOfSample[i] = site;
        }
        kept[site] = all[all.length - 1];
        x = Arrays.copyOf(kept, site + 1);
    }

    /** Returns the weighted squared residuals, summed at each site. */
    double[] misfits(double[] w, double[] residuals) {
        double[] misfits = new double[x.length];
        for (int i = 0; i < residuals.length; i++) {
            misfits[siteOfSample[i]] += w[i] * residuals[i] * residuals[i];
        }
        return misfits;
    }
}
