package dev.batten.spark;

import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.series.internal.axis.Decimals;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.fit.AnchoredSpline;
import dev.batten.series.internal.fit.BeyondSamplesException;
import dev.batten.smooth.ErrorBand;
import dev.batten.smooth.internal.band.VariancePieces;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A spline with the meaning of its x. {@code chosenMethod} is what auto chose, and otherwise empty. */
record GroupModel(
        String method,
        String chosenMethod,
        AbscissaType xType,
        AnchoredSpline curve,
        @Nullable ErrorBand band) {
    Spline spline() {
        return curve.spline();
    }

    double derivative(Object x, int order) {
        try {
            return curve.derivative(position(x), order);
        } catch (BeyondSamplesException e) {
            throw outside(x);
        }
    }

    /** Returns null for a model without a band, and refuses a place that the value is refused at. */
    @Nullable
    Double standardError(Object x) {
        derivative(x, 0);
        return band == null ? null : VariancePieces.errorOf(spline(), band, curve.coordinate(position(x)));
    }

    double integral(Object from, Object to) {
        try {
            return curve.integral(position(from), position(to));
        } catch (BeyondSamplesException e) {
            throw outside(e.query.equals(position(from)) ? from : to);
        }
    }

    GroupModel withExtrapolation(String name) {
        return new GroupModel(method, chosenMethod, xType, curve.withExtrapolation(parseExtrapolation(name)), band);
    }

    static Extrapolation parseExtrapolation(String name) {
        for (Extrapolation choice : Extrapolation.values()) {
            if (choice.name().equalsIgnoreCase(name)) {
                return choice;
            }
        }
        throw new SplineException("\"" + name + "\" is not an extrapolation. Choose from "
                + Arrays.toString(Extrapolation.values()).toLowerCase(Locale.ROOT) + ".");
    }

    String extrapolation() {
        return SpecWriter.word(spline().extrapolation());
    }

    private Position position(Object query) {
        Object x = SparkTimes.modern(query);
        AbscissaType given = AbscissaType.ofValue(x);
        if (given == null || !xType.accepts(given)) {
            throw new SplineException("The model's x is a " + xType.label + ", but the query " + query + " is a "
                    + (given == null ? x.getClass().getSimpleName() : given.label) + ". Cast the query to "
                    + (xType == AbscissaType.NUMBER ? "double" : xType.label) + ".");
        }
        Position position = (given == AbscissaType.NUMBER ? xType : given).position(x);
        // The decimal of a FLOAT end, such as 0.1, may lie just outside the domain.
        Position end = position.min(curve.last()).max(curve.first());
        boolean isEnd = xType == AbscissaType.NUMBER
                && curve.refuses(position)
                && (float) end.coarse() == end.coarse()
                && Decimals.widen((float) end.coarse()) == position.coarse();
        return isEnd ? end : position;
    }

    /** Stands in for the core's refusal, which counts seconds and names a Java call. */
    private SplineException outside(Object x) {
        return new SplineException("x = " + SparkTimes.modern(x) + " is outside the model's domain ["
                + xType.valueAt(curve.first()) + ", " + xType.valueAt(curve.last())
                + "]. Keep queries inside it, or use batten_with_extrapolation(model, 'nan'), or 'clamp', 'linear',"
                + " 'extend' or 'periodic'. Spark may apply a filter before a join, to models that the join removes;"
                + " there, write nanvl(batten_value(batten_with_extrapolation(model, 'nan'), x), null), which is null"
                + " outside the domain.");
    }
}
