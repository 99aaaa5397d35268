package dev.batten;

import dev.batten.data.SpecException;
import dev.batten.function.Method;
import dev.batten.interpolate.AkimaMethod;
import dev.batten.interpolate.BSplineMethod;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.ParabolicMethod;
import dev.batten.interpolate.QuarticMethod;
import dev.batten.interpolate.TensionMethod;
import dev.batten.interpolate.internal.Akima;
import dev.batten.interpolate.internal.EllisMcLain;
import dev.batten.interpolate.internal.GivenSlopes;
import dev.batten.interpolate.internal.Linear;
import dev.batten.interpolate.internal.PolynomialInterpolant;
import dev.batten.interpolate.internal.QuinticHermite;
import dev.batten.interpolate.internal.Steps;
import dev.batten.shape.internal.Pchip;
import dev.batten.surface.BicubicSmoothMethod;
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

    /**
     * {@return the C¹ quartic that a cubic spline on equally spaced samples induces (Behforooz and Papamichael, 1978)}
     *
     * <p>With gap h and the cubic's second derivatives M, the piece from a to b gains
     *
     * <pre>{@code Δ²M (x - a)² (x - b)² / (24 h²)}</pre>
     *
     * <p>The error is O(h⁵) with the default {@code delta3} ends, which need 5 samples, and with {@code delta4} or exact
     * slopes. Fitting takes O(n) time and memory. For uneven samples use {@link #bspline()} of degree 4.
     */
    public static QuarticMethod quartic() {
        return new QuarticMethod();
    }

    /**
     * {@return the interpolating spline of any degree k, 3 unless another is chosen, as a sum of B-splines}
     *
     * <p>Its knots are the inner samples for odd k and their midpoints for even k (de Boor, 1978). It has k - 1
     * continuous derivatives and an error of O(h^(k+1)). Fitting takes O(n k²) time. High degrees suit smooth, exact
     * data; on rough data they ripple more than {@link #cubic()}.
     */
    public static BSplineMethod bspline() {
        return new BSplineMethod();
    }

    /**
     * {@return the C¹ spline of parabolas that meet at the samples (York, 1979)}
     *
     * <p>The slopes at the ends of each piece average to its secant, so one end condition settles them all, in O(n) time.
     * The error is O(h³) on equal gaps. A disturbance travels the whole length undamped; {@link #bspline()} of degree 2
     * has no such fault.
     */
    public static ParabolicMethod parabolic() {
        return new ParabolicMethod();
    }

    /**
     * {@return Schweikert's (1966) C² spline under tension}
     *
     * <p>Between samples {@code s'' - sigma² s} is a straight line, and each end takes the slope of the parabola through
     * three samples. The curve tends to the cubic spline as sigma falls and to straight lines as it grows. The error is
     * O(h³) for a fixed sigma, and O(h²) for the default, 1 over the mean gap. Fitting takes O(n) time and memory. No
     * fixed tension guarantees a shape; for that use {@link #pchip()}.
     */
    public static TensionMethod tension() {
        return new TensionMethod();
    }

    /**
     * {@return the one polynomial through all the samples, with their slopes and curvatures if given}
     *
     * <p>It is held in the first barycentric form, which is backward stable (Higham, 2004). Fitting takes O(n²) time and
     * a value O(n). It excels on samples that crowd towards the ends, as Chebyshev nodes do. On more than about 10
     * equally spaced samples it swings wildly, and {@link #cubic()} is better. It is refused where rounding would swamp it.
     */
    public static Method polynomial() {
        return new PolynomialInterpolant();
    }

    /**
     * {@return the C² quintic with the samples' own values, slopes and second derivatives} The samples need {@code
     * withSlopes} and {@code withCurvatures}. With exact derivatives the error is O(h⁶).
     */
    public static Method quinticHermite() {
        return new QuinticHermite();
    }

    /**
     * {@return Akima's (1970) local C¹ cubic, which ripples little beside a jump or an outlier}
     *
     * <p>With secants p', p, q and q' around a sample, its slope is
     *
     * <pre>{@code (|q' - q| p + |p - p'| q) / (|q' - q| + |p - p'|)}</pre>
     *
     * <p>or the mean of p and q if both weights vanish. The error is O(h²) in general. Fitting takes O(n) time and solves
     * no system. It can still overshoot; {@link #pchip()} cannot.
     */
    public static AkimaMethod akima() {
        return new AkimaMethod();
    }

    /**
     * {@return {@link #akima()} with {@code |q' + q| / 2} and {@code |p + p'| / 2} added to the weights} This is the
     * method of MATLAB and SciPy. It is C¹, with an error of O(h²), and three equal values give a flat run.
     */
    public static Method makima() {
        return new Akima.Modified();
    }

    /**
     * {@return the local C¹ cubic of Ellis and McLain (1977)}
     *
     * <p>The slope at a sample is that of the cubic through it and its neighbours which best fits the next sample on each
     * side. Cubics are reproduced, so the error is O(h⁴). Fitting takes O(n) time and solves no system. It overshoots as
     * {@link #cubic()} does, but a sample moves only three pieces on each side.
     */
    public static Method ellisMcLain() {
        return new EllisMcLain();
    }

    /**
     * {@return the bicubic spline that passes near noisy values on a grid, on knots that it places itself}
     *
     * <p>Knots are added where the fit is worst until Σ (z − f)² can reach a target s; the C² spline on them with that
     * sum and the smallest jumps in its third derivatives is the result. Each round of knots, and each trial of the
     * penalty, takes time linear in the nodes. For exact values use {@link #bicubic()}.
     *
     * <p>P. Dierckx, "A fast algorithm for smoothing data on a rectangular grid while using spline functions", <i>SIAM
     * Journal on Numerical Analysis</i> 19 (1982), 1286–1304.
     */
    public static BicubicSmoothMethod bicubicSmooth() {
        return new BicubicSmoothMethod();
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
