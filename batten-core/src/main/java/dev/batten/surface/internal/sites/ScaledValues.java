package dev.batten.surface.internal.sites;

import dev.batten.internal.Sizes;
import java.util.Arrays;

/** The values and weights of sites, brought near to 1 so that offsets cost no digits and squares cannot overflow. */
public final class ScaledValues {
    /** A value is {@code offset + unit * z[k]}. */
    public final double[] z;

    public final double offset;
    public final double unit;

    /** The greatest scaled value less the least. */
    public final double range;

    /** A weight is {@code weightUnit * w[k]}. */
    public final double[] w;

    public final double weightUnit;

    public ScaledValues(Sites sites) {
        double least = Arrays.stream(sites.z).min().orElseThrow();
        double greatest = Arrays.stream(sites.z).max().orElseThrow();
        offset = least == greatest ? least : least / 2 + greatest / 2;
        unit = Math.scalb(1.0, Math.getExponent(greatest - offset));
        range = (greatest - offset) / unit - (least - offset) / unit;
        z = new double[sites.size()];
        Arrays.setAll(z, k -> (sites.z[k] - offset) / unit);
        weightUnit = Sizes.largest(sites.w);
        w = new double[z.length];
        Arrays.setAll(w, k -> sites.w[k] / weightUnit);
    }
}
