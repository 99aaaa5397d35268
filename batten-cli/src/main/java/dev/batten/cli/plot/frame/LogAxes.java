package dev.batten.cli.plot.frame;

/** Which axes are logarithmic. The {@link PixelScale} of such an axis measures logarithms to base 10. */
public record LogAxes(boolean x, boolean y) {
    public static final LogAxes NEITHER = new LogAxes(false, false);

    /** Returns a line as the scales measure it. A number that is not positive becomes minus infinity. */
    public Polyline measure(Polyline line) {
        if (!x && !y) {
            return line;
        }
        var measured = new Polyline(new double[line.size], new double[line.size]);
        for (int i = 0; i < line.size; i++) {
            measured.x[i] = x ? logarithm(line.x[i]) : line.x[i];
            measured.y[i] = y ? logarithm(line.y[i]) : line.y[i];
        }
        return measured;
    }

    private static double logarithm(double value) {
        return value <= 0 ? Double.NEGATIVE_INFINITY : StrictMath.log10(value);
    }

    /** Returns the point a fraction of the way along x between two numbers, exactly at both ends. */
    public double between(double from, double to, double fraction) {
        if (!x) {
            return Extent.between(from, to, fraction);
        } else if (fraction <= 0 || fraction >= 1) {
            return fraction <= 0 ? from : to;
        }
        double power = StrictMath.pow(10, Extent.between(logarithm(from), logarithm(to), fraction));
        return Math.max(from, Math.min(to, power));
    }

    /** The inverse of {@link #between}. */
    public double fraction(double from, double to, double value) {
        return x ? Extent.fraction(logarithm(from), logarithm(to), logarithm(value)) : Extent.fraction(from, to, value);
    }
}
