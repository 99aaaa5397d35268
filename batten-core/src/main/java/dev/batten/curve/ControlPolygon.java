package dev.batten.curve;

import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.function.BSpline;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.bspline.BasisConversion;
import dev.batten.function.internal.bspline.BasisSpline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The vertices, knots and degree of a B-spline curve. The curve follows the polygon, stays in the convex hull of each
 * {@code degree + 1} neighbouring vertices, and changes only locally when one moves. A polygon is immutable.
 */
public final class ControlPolygon {
    private final List<BSpline> coordinates;

    /** The number of vertices; a closed polygon's coefficients go on to repeat the first few. */
    private final int size;

    private ControlPolygon(List<BSpline> coordinates, int size) {
        this.coordinates = coordinates;
        this.size = size;
    }

    /**
     * {@return the polygon of an open curve that starts and ends at its outer vertices} The knots are 0, 1, 2 and so on,
     * with the first and last {@code degree + 1} times.
     *
     * @param degree the degree, from 1
     * @param vertices one row of coordinates for each vertex, more of them than the degree
     */
    public static ControlPolygon open(int degree, double[][] vertices) {
        requireEnough(degree, vertices);
        int spans = vertices.length - degree;
        double[] knots = IntStream.rangeClosed(-degree, spans + degree)
                .mapToDouble(i -> Math.min(Math.max(i, 0), spans))
                .toArray();
        return of(degree, knots, vertices);
    }

    /**
     * {@return the polygon of a closed curve, with knots one apart} Vertex i has its greatest pull at the parameter
     * {@code i - (degree - 1) / 2.0}.
     *
     * @param degree the degree, from 1
     * @param vertices one row of coordinates for each vertex, more of them than the degree; do not repeat the first
     */
    public static ControlPolygon closed(int degree, double[][] vertices) {
        requireEnough(degree, vertices);
        int size = vertices.length;
        double[] knots =
                IntStream.rangeClosed(-degree, size + degree).asDoubleStream().toArray();
        return wrapped(degree, knots, Points.columns(vertices), Extrapolation.PERIODIC);
    }

    /**
     * {@return the polygon of an open curve with given knots} A knot that is there {@code degree} times makes the curve
     * pass through a vertex, with a corner.
     *
     * @param degree the degree
     * @param knots {@code vertices.length + degree + 1} knots, as {@link BSpline#of} takes them
     * @param vertices one row of coordinates for each vertex
     */
    public static ControlPolygon of(int degree, double[] knots, double[][] vertices) {
        double[][] columns = Points.columns(vertices);
        long needed = vertices.length + 1L + degree;
        if (Require.present(knots, "knots").length != needed) {
            throw new SplineException(vertices.length + " vertices of degree " + degree + " need " + needed
                    + " knots, but there are " + knots.length + ". Change the knots or the vertices.");
        }
        return wrapped(degree, knots, columns, Extrapolation.ERROR);
    }

    /**
     * {@return the polygon whose curve is the given one} For a curve through given points, this is the inversion of York
     * (1979), done without iteration.
     *
     * @param curve a curve whose coordinates have polynomial pieces of one degree, between the same breaks
     * @throws SplineException if it has other coordinates
     */
    public static ControlPolygon from(Curve curve) {
        boolean closed = Require.present(curve, "curve").isClosed();
        Extrapolation outside = closed ? Extrapolation.PERIODIC : Extrapolation.ERROR;
        List<Spline> splines = curve.coordinates().stream()
                .map(spline -> spline.withExtrapolation(outside))
                .toList();
        List<BSpline> own = splines.stream()
                .filter(BSpline.class::isInstance)
                .map(BSpline.class::cast)
                .toList();
        if (own.size() == splines.size() && own.stream().allMatch(spline -> sharesBasis(spline, own.get(0)))) {
            return counted(own);
        }
        return counted(BasisConversion.onSharedKnots(splines).stream()
                .map(sum -> BasisSpline.of(sum).withExtrapolation(outside))
                .toList());
    }

    private static boolean sharesBasis(BSpline a, BSpline b) {
        return a.degree() == b.degree() && Arrays.equals(a.knots(), b.knots());
    }

    /** A closed polygon has a vertex for each knot of one lap, provided that its coefficients repeat from there. */
    private static ControlPolygon counted(List<BSpline> coordinates) {
        BSpline first = coordinates.get(0);
        int all = first.coefficients().length;
        Interval domain = first.domain();
        int lap = (int) Arrays.stream(first.knots())
                .filter(knot -> knot >= domain.from() && knot < domain.to())
                .count();
        boolean wraps = first.extrapolation() == Extrapolation.PERIODIC
                && coordinates.stream()
                        .map(BSpline::coefficients)
                        .allMatch(c -> Arrays.equals(c, 0, all - lap, c, lap, all));
        return new ControlPolygon(coordinates, wraps ? lap : all);
    }

    /** {@return the B-spline curve} Its coordinates are {@link BSpline}s. */
    public Curve curve() {
        return Curve.of(coordinates);
    }

    /** {@return the degree of the curve} */
    public int degree() {
        return coordinates.get(0).degree();
    }

    /** {@return a copy of the knots} Those of a closed polygon go on round the loop, beyond the curve's domain. */
    public double[] knots() {
        return coordinates.get(0).knots();
    }

    /** {@return a copy of the vertices, one row of coordinates each} A closed polygon gives each vertex once. */
    public double[][] vertices() {
        return Points.transposed(coordinates.stream()
                .map(spline -> Arrays.copyOf(spline.coefficients(), size))
                .toArray(double[][]::new));
    }

    /** {@return whether the last vertex is joined to the first} */
    public boolean isClosed() {
        return coordinates.get(0).extrapolation() == Extrapolation.PERIODIC;
    }

    /**
     * {@return this polygon with its vertices moved} The degree and the knots stay.
     *
     * @param vertices as many rows as {@link #vertices()} gives
     */
    public ControlPolygon withVertices(double[][] vertices) {
        double[][] columns = Points.columns(vertices);
        if (vertices.length != size) {
            throw new SplineException("The polygon has " + size + " vertices, but " + vertices.length
                    + " were given. Give a row for each, or make a new polygon.");
        }
        return wrapped(degree(), knots(), columns, coordinates.get(0).extrapolation());
    }

    @Override
    public String toString() {
        return (isClosed() ? "Closed" : "Open") + " control polygon of " + size + " vertices, degree " + degree();
    }

    /** Goes on round the vertices for as many B-splines as the knots make. */
    private static ControlPolygon wrapped(int degree, double[] knots, double[][] columns, Extrapolation outside) {
        List<BSpline> coordinates = Arrays.stream(columns)
                .map(column -> IntStream.range(0, knots.length - degree - 1)
                        .mapToDouble(i -> column[i % column.length])
                        .toArray())
                .map(coefficients -> BSpline.of(degree, knots, coefficients).withExtrapolation(outside))
                .toList();
        return new ControlPolygon(coordinates, columns[0].length);
    }

    private static void requireEnough(int degree, double[][] vertices) {
        if (Require.present(vertices, "vertices").length <= degree || degree < 1) {
            throw new SplineException("A polygon of " + vertices.length + " vertices cannot have degree " + degree
                    + ". Choose a degree from 1 that is less than the number of vertices.");
        }
    }
}
