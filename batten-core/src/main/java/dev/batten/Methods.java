package dev.batten;

import dev.batten.data.SpecException;
import dev.batten.function.Method;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.internal.GivenSlopes;
import dev.batten.interpolate.internal.Linear;
import dev.batten.interpolate.internal.Steps;
import dev.batten.shape.internal.Pchip;
import dev.batten.surface.SurfaceMethod;
import dev.batten.surface.internal.Bicubic;
import dev.batten.surface.internal.Bilinear;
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

    /** {@return the method that takes the cubic spline if it keeps the data's shape, and otherwise one that does} */
    public static AutoMethod auto() {
        return new AutoMethod();
    }

    /**
     * {@return the surface method that a spec names}
     *
     * @param spec {@code name} or {@code name:key=value,key=value}
     * @throws SpecException if a name, key or value is unknown; the message gives the choices and the nearest one
     */
    public static SurfaceMethod parseSurface(String spec) {
        return Catalogues.SURFACES.parse(spec);
    }

    /** {@return the methods that {@link #parseSurface} knows} */
    public static List<MethodInfo> surfaceCatalogue() {
        return Catalogues.SURFACES.infos();
    }

    /**
     * {@return the continuous surface that is linear along each direction in each cell of a grid}
     *
     * <p>It never leaves the range of a cell's four values, and the error is O(h²). The surface shares the grid's values,
     * so a fit costs next to nothing. Its slopes jump at every line; if that matters, use {@link #bicubic()}.
     */
    public static SurfaceMethod bilinear() {
        return new Bilinear();
    }

    /**
     * {@return the C² surface that is a not-a-knot cubic spline along each direction of a grid}
     *
     * <p>The error is O(h⁴). A direction with three lines is a parabola, and one with two a line. The surface takes 10
     * to 12 bytes a node. It overshoots beside a sharp change; if that matters, use {@link #bilinear()}.
     *
     * <p>C. de Boor, "Bicubic spline interpolation", <i>Journal of Mathematics and Physics</i> 41 (1962), 212–218.
     */
    public static SurfaceMethod bicubic() {
        return new Bicubic();
    }

    /** Built on first need, so that the typed factories load no other method. */
    private static final class Catalogues {
        static final Catalogue<Method> CURVES = new Catalogue<>();
        static final Catalogue<SurfaceMethod> SURFACES = new Catalogue<>();

        static {
            ClassicalEntries.addTo(CURVES);
            ShapeEntries.addTo(CURVES);
            SmoothingEntries.addTo(CURVES);
            SurfaceEntries.addTo(SURFACES);
        }
    }
}
