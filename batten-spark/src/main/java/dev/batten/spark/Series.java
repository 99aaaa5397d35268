package dev.batten.spark;

import dev.batten.AutoMethod;
import dev.batten.data.SampleException;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.function.Method;
import dev.batten.smooth.SmoothingMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The known points of one y column in one group, in an order that does not depend on the order of the rows. */
final class Series {
    private record Point(long position, double y, double weight, double slope, double curvature) {}

    // Every number takes part, since the mean of ties is rounded differently in each order.
    private static final Comparator<Point> ORDER = Comparator.comparingLong(Point::position)
            .thenComparingDouble(Point::y)
            .thenComparingDouble(Point::weight)
            .thenComparingDouble(Point::slope)
            .thenComparingDouble(Point::curvature);

    private final Layout layout;
    private final int column;
    private final List<Point> points = new ArrayList<>();

    /** The distinct positions, ascending. */
    final long[] positions;

    Series(List<Row> rows, Layout layout, int column) {
        this.layout = layout;
        this.column = column;
        for (Row row : rows) {
            Object x = row.get(layout.x);
            if (!isMissing(x) && !isMissing(row.get(column))) {
                points.add(new Point(
                        Axis.position(x),
                        number(row, column),
                        number(row, layout.weights),
                        number(row, layout.slopes),
                        number(row, layout.curvatures)));
            }
        }
        points.sort(ORDER);
        long[] distinct = new long[points.size()];
        int count = 0;
        for (Point point : points) {
            if (count == 0 || point.position != distinct[count - 1]) {
                distinct[count++] = point.position;
            }
        }
        positions = Arrays.copyOf(distinct, count);
    }

    static boolean isMissing(@Nullable Object cell) {
        return cell == null || (cell instanceof Double d && d.isNaN()) || (cell instanceof Float f && f.isNaN());
    }

    private static double number(Row row, int column) {
        if (column == Layout.ABSENT) {
            return 1;
        }
        return row.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    Model fit(Method method, boolean mergesTies) {
        requireValid(mergesTies || method instanceof SmoothingMethod);
        long first = positions[0];
        long last = positions[positions.length - 1];
        try {
            Samples samples = samples();
            Method chosen = method instanceof AutoMethod auto ? auto.choose(samples) : method;
            String choice = method instanceof AutoMethod ? chosen.spec() : "";
            return new Model(method.spec(), choice, layout.axis, first, last, chosen.fit(samples));
        } catch (SampleException e) {
            throw new SplineException(place(positions[Math.min(e.index(), positions.length - 1)]) + e.detail(), e);
        } catch (SplineException e) {
            throw new SplineException("Column \"" + layout.name(column) + "\": " + e.getMessage(), e);
        }
    }

    private Samples samples() {
        double[] x = numbers(this::coordinate);
        double[] weights = layout.weights == Layout.ABSENT ? null : numbers(Point::weight);
        Samples samples = tidy(x, numbers(Point::y), weights);
        if (layout.slopes != Layout.ABSENT) {
            samples = samples.withSlopes(tidy(x, numbers(Point::slope), weights).y());
        }
        if (layout.curvatures != Layout.ABSENT) {
            samples = samples.withCurvatures(
                    tidy(x, numbers(Point::curvature), weights).y());
        }
        return samples;
    }

    private static Samples tidy(double[] x, double[] values, double @Nullable [] weights) {
        return weights == null ? Samples.tidy(x, values) : Samples.tidy(x, values, weights);
    }

    private double[] numbers(ToDoubleFunction<Point> part) {
        double[] numbers = new double[points.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = part.applyAsDouble(points.get(i));
        }
        return numbers;
    }

    private double coordinate(Point point) {
        return layout.axis.coordinate(point.position, positions[0]);
    }

    /** The core would refuse most of these too, but by an index and a count of seconds that the user never saw. */
    private void requireValid(boolean mergesTies) {
        if (positions.length < 2) {
            throw new SplineException("Column \"" + layout.name(column) + "\" has values at " + positions.length
                    + " distinct \"" + layout.name(layout.x) + "\", and a spline needs 2. Filter out such groups.");
        }
        Point previous = null;
        for (Point point : points) {
            if (!layout.axis.isUsable(point.position)) {
                throw refusal(point, "x is infinite or too far away. Correct or remove the row.");
            }
            requireFinite(point, point.y, column);
            requireFinite(point, point.weight, layout.weights);
            requireFinite(point, point.slope, layout.slopes);
            requireFinite(point, point.curvature, layout.curvatures);
            if (point.weight <= 0) {
                throw refusal(point, "the weight " + point.weight + " is not positive. To ignore a row, remove it.");
            }
            if (previous != null && coordinate(previous) == coordinate(point)) {
                requireMergeable(previous, point, mergesTies);
            }
            previous = point;
        }
    }

    private void requireMergeable(Point first, Point second, boolean mergesTies) {
        if (first.position != second.position) {
            throw refusal(
                    second,
                    "over so many years, a double cannot tell this time from the one before. Round the times, or"
                            + " split the group.");
        }
        if (!mergesTies
                && (first.y != second.y || first.slope != second.slope || first.curvature != second.curvature)) {
            String what = first.y != second.y ? first.y + " and " + second.y : "in their derivatives";
            throw refusal(
                    second, "two rows have this x but differ, " + what + ". Remove one, or call withTies(\"mean\").");
        }
    }

    private void requireFinite(Point point, double value, int source) {
        if (!Double.isFinite(value)) {
            throw refusal(
                    point,
                    "\"" + layout.name(source) + "\" is " + (Double.isNaN(value) ? "missing" : value)
                            + ". Correct or remove the row.");
        }
    }

    private SplineException refusal(Point point, String detail) {
        return new SplineException(place(point.position) + detail);
    }

    private String place(long position) {
        return "Column \"" + layout.name(column) + "\" at " + layout.name(layout.x) + " = "
                + layout.axis.valueAt(position) + ": ";
    }
}
