package dev.batten.surface.internal.sites;

import dev.batten.surface.internal.geometry.Extent;
import java.util.function.DoubleBinaryOperator;

/**
 * Weighted least-squares planes over some sites. With u and v the places in the bounding box, from 0 to 1, it works in
 * the orthogonal functions 1, u about its mean, and v about its regression on u, so thin layouts lose no digits.
 */
public final class PlaneFit {
    private final Sites sites;
    private final double[] w;
    private final Extent extentX;
    private final Extent extentY;
    private final double total;
    private final double meanU;
    private final double meanV;
    private final double tilt;
    private final double squaresAlong;
    private final double squaresAcross;

    public PlaneFit(Sites sites, double[] w) {
        this.sites = sites;
        this.w = w;
        extentX = sites.hull.extentX;
        extentY = sites.hull.extentY;
        total = sum((u, v) -> 1);
        meanU = sum((u, v) -> u) / total;
        meanV = sum((u, v) -> v) / total;
        squaresAlong = sum((u, v) -> along(u) * along(u));
        tilt = sum((u, v) -> along(u) * (v - meanV)) / squaresAlong;
        squaresAcross = sum((u, v) -> across(u, v) * across(u, v));
    }

    private double sum(DoubleBinaryOperator term) {
        double sum = 0;
        for (int k = 0; k < w.length; k++) {
            sum += w[k] * at(k, term);
        }
        return sum;
    }

    private double at(int site, DoubleBinaryOperator function) {
        return function.applyAsDouble(extentX.fraction(sites.x[site]), extentY.fraction(sites.y[site]));
    }

    private double along(double u) {
        return u - meanU;
    }

    private double across(double u, double v) {
        return v - meanV - tilt * along(u);
    }

    /** Returns the root mean square distance of the sites from their line, in parts of the box. */
    double width() {
        return Math.sqrt(squaresAcross / total);
    }

    double length() {
        return Math.sqrt(squaresAlong / total);
    }

    /** Returns the logarithm of the determinant of the normal equations for 1, u and v. */
    public double logDeterminant() {
        return StrictMath.log(total) + StrictMath.log(squaresAlong) + StrictMath.log(squaresAcross);
    }

    /** Subtracts the nearest plane from values at the sites, and returns that plane as a function of u and v. */
    public DoubleBinaryOperator remove(double[] values) {
        double level = project(values, (u, v) -> 1, total);
        double slopeAlong = project(values, (u, v) -> along(u), squaresAlong);
        double slopeAcross = project(values, this::across, squaresAcross);
        return (u, v) -> level + slopeAlong * along(u) + slopeAcross * across(u, v);
    }

    private double project(double[] values, DoubleBinaryOperator function, double squares) {
        double sum = 0;
        for (int k = 0; k < w.length; k++) {
            sum += w[k] * values[k] * at(k, function);
        }
        double multiple = sum / squares;
        for (int k = 0; k < w.length; k++) {
            values[k] -= multiple * at(k, function);
        }
        return multiple;
    }
}
