package dev.batten.smooth.internal.knots;

/** How far a fit goes past its own values at the samples around a place, and past the data's range, in widths of that range. */
public final class Swing {
    static final Swing UNBOUNDED = new Swing(0, 1).seen(0, 0, Double.POSITIVE_INFINITY);

    private final double least;
    private final double most;
    private double pastNeighbours;
    private double pastRange;

    /** Starts with no swing, for data in a range. */
    public Swing(double least, double most) {
        this.least = least;
        this.most = most;
    }

    /** Takes in a value, with the least and the greatest of those at the samples around it. */
    public Swing seen(double low, double high, double value) {
        pastNeighbours = Math.max(pastNeighbours, Math.max(low - value, value - high));
        // What a fit does at a sample is a matter for its residuals.
        pastRange = Math.max(pastRange, Math.max(Math.min(least, low) - value, value - Math.max(most, high)));
        return this;
    }

    double pastNeighbours() {
        return most > least ? pastNeighbours / (most - least) : 0;
    }

    double pastRange() {
        return most > least ? pastRange / (most - least) : 0;
    }

    boolean isWithin(double ofNeighbours, double ofRange) {
        return pastNeighbours() <= ofNeighbours && pastRange() <= ofRange;
    }
}
