package dev.batten.nag;

/** The output arguments of {@link G10#g10za}. */
public final class G10zaResult {
    /** The distinct x, ascending. */
    public final double[] xord;

    /** The weighted mean of the y at each. */
    public final double[] yord;

    /** The sum of the weights at each. */
    public final double[] wwt;

    /** The weighted sum of squares of the y about their means, which no curve can reduce. */
    public final double rss;

    G10zaResult(double[] xord, double[] yord, double[] wwt, double rss) {
        this.xord = xord;
        this.yord = yord;
        this.wwt = wwt;
        this.rss = rss;
    }
}
