package dev.batten.function.internal.analysis;

import dev.batten.data.Interval;
import dev.batten.function.Shape;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.Outline;
import dev.batten.function.internal.form.Outline.Kind;
import java.util.StringJoiner;

/** The shape that a spline's {@link Outline} and {@link Bending} show. */
public record FoundShape(
        boolean isIncreasing, boolean isDecreasing, boolean isConvex, boolean isConcave, Interval range)
        implements Shape {

    public static Shape of(Form form) {
        Survey survey = new Survey();
        Outline.walk(form, survey);
        Trend slope = Bending.ofSlope(form);
        return new FoundShape(
                !survey.values.fell(),
                !survey.values.rose(),
                !survey.jumps && !slope.fell(),
                !survey.jumps && !slope.rose(),
                new Interval(survey.least, survey.greatest));
    }

    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(", ");
        if (isIncreasing || isDecreasing) {
            words.add(isIncreasing && isDecreasing ? "constant" : (isIncreasing ? "increasing" : "decreasing"));
        }
        if (isConvex || isConcave) {
            words.add(isConvex && isConcave ? "straight" : (isConvex ? "convex" : "concave"));
        }
        return words.add("range " + range).toString();
    }

    private static final class Survey implements Outline.Visitor {
        private final Trend values = new Trend();
        private double least = Double.POSITIVE_INFINITY;
        private double greatest = Double.NEGATIVE_INFINITY;
        private boolean jumps;

        @Override
        public void visit(Kind kind, int piece, double x, double value, double noise) {
            // The outline has dropped the turns that are rounding, so those that remain count in full.
            values.add(value, kind == Kind.TURN ? 0 : noise);
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
            jumps |= kind == Kind.JUMP;
        }
    }
}
