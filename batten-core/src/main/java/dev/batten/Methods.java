package dev.batten;

import dev.batten.data.SpecException;
import dev.batten.function.Method;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.internal.GivenSlopes;
import dev.batten.interpolate.internal.Linear;
import dev.batten.interpolate.internal.Steps;
import dev.batten.shape.internal.Pchip;
import java.util.List;

/**
 * Every method, by typed factory or from text.
 *
 * <pre>{@code
 * Spline s = Methods.pchip().fit(x, y);
 * Spline t = Methods.cubic().withEnds(End.natural()).fit(x, y);
 * Spline u = Methods.parse("cubic:ends=natural").fit(Samples.tidy(x, y));
 * }</pre>
 *
 * <p>Unless its description says otherwise, a method fits in time and memory linear in the samples, and gives the line
 * through two. An error of O(hⁿ) is that on smooth data whose widest gap is h.
 */
public final class Methods {
    private Methods() {}

    /**
     * {@return the method that a spec names}
     *
     * @param spec {@code name} or {@code name:key=value,key=value}; the items of a list are separated by semicolons
     * @throws SpecException if a name, key or value is unknown; the message gives the choices and the nearest one
     */
    public static Method parse(String spec) {
        return Catalogues.CURVES.parse(spec);
    }

    /** {@return the methods that {@link #parse} knows} */
    public static List<MethodInfo> catalogue() {
        return Catalogues.CURVES.infos();
    }

    /** {@return straight lines between the samples} They keep every shape of the data; the error is O(h²). */
    public static Method linear() {
        return new Linear();
    }

    /** {@return the staircase that holds each value until the next sample} */
    public static Method previous() {
        return new Steps(Steps.Source.PREVIOUS);
    }

    /** {@return the staircase that takes the value of the sample at or after the position} */
    public static Method next() {
        return new Steps(Steps.Source.NEXT);
    }

    /** {@return the staircase that takes the value of the nearest sample} Halfway between two it takes the later. */
    public static Method nearest() {
        return new Steps(Steps.Source.NEAREST);
    }

    /**
     * {@return the C² cubic spline, with not-a-knot ends unless others are chosen}
     *
     * <p>The error is O(h⁴), and three samples give their parabola. The curve overshoots beside a sharp change; if that
     * matters, use {@link #pchip()}.
     */
    public static CubicMethod cubic() {
        return new CubicMethod();
    }

    /**
     * {@return the C¹ cubic with the samples' own values and slopes} The samples need {@code withSlopes}. With exact
     * slopes the error is O(h⁴).
     */
    public static Method hermite() {
        return new GivenSlopes();
    }

    /**
     * {@return the C¹ cubic of Fritsch and Butland (1984), which stays between each pair of neighbouring samples}
     *
     * <p>With secants p and q over the gaps a and b beside a sample, its slope is 0 if they differ in sign, and else
     *
     * <pre>{@code 3 (a + b) / ((a + 2b) / p + (2a + b) / q)}</pre>
     *
     * <p>An end takes the slope of the parabola through three samples, limited to keep the piece monotone. The error is
     * O(h³) on even spacing, and O(h²) on uneven spacing and beside an extremum: peaks fall on samples.
     */
    public static Method pchip() {
        return new Pchip();
    }

    /** Built on first need, so that the typed factories load no other method. */
    private static final class Catalogues {
        static final Catalogue<Method> CURVES = new Catalogue<>();

        static {
            ClassicalEntries.addTo(CURVES);
            ShapeEntries.addTo(CURVES);
            SmoothingEntries.addTo(CURVES);
        }
    }
}
