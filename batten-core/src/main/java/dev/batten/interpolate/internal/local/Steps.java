package dev.batten.interpolate.internal.local;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.method.FixedMethod;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.function.internal.polynomial.PolynomialForm.Rule;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.function.internal.spline.FormSpline;
import java.util.Arrays;

/** Staircases: each position takes the value of one neighbouring sample. */
public final class Steps extends FixedMethod {
    /** The sample that gives the value. */
    public enum Source {
        PREVIOUS,
        NEXT,
        NEAREST
    }

    private final Source source;

    public Steps(Source source) {
        super(SpecWriter.word(source));
        this.source = source;
    }

    @Override
    protected Spline through(SampleArrays samples) {
        double[] y = samples.y;
        double[] breaks = source == Source.NEAREST ? midpoints(samples.x) : samples.x;
        PolynomialPieces pieces = new PolynomialPieces(breaks, 0);
        System.arraycopy(y, source == Source.NEXT ? 1 : 0, pieces.coefficients, 0, breaks.length - 1);
        return source == Source.NEXT
                ? FormSpline.of(pieces.form(y[0], Form.UNJOINED, Rule.LEFT_CONTINUOUS))
                : pieces.spline(y[y.length - 1], Form.UNJOINED);
    }

    private static double[] midpoints(double[] x) {
        int count = x.length;
        double[] breaks = new double[count + 1];
        breaks[0] = x[0];
        for (int i = 1; i < count; i++) {
            // Between adjacent doubles the midpoint must not round onto the left sample.
            breaks[i] = Math.max(x[i - 1] + (x[i] - x[i - 1]) / 2, Math.nextUp(x[i - 1]));
        }
        breaks[count] = x[count - 1];
        return breaks[count - 1] < breaks[count] ? breaks : Arrays.copyOf(breaks, count);
    }
}
