package dev.batten.guard.probe;

import dev.batten.Methods;
import dev.batten.curve.ControlPolygon;
import dev.batten.data.Grid;
import dev.batten.data.Samples;
import dev.batten.function.BSpline;
import dev.batten.function.PiecewisePolynomial;
import dev.batten.interpolate.End;
import dev.batten.nag.E01;
import dev.batten.nag.E02;
import dev.batten.nag.G10;
import dev.batten.surface.BSplineSurface;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The calls that no spec leads to: splines from coefficients, conversions, and NAG's routines. */
final class DirectCalls {
    private DirectCalls() {}

    static Map<String, Object> splines() {
        double[] knots = {0, 0, 0, 0, 0.7, 2, 2, 3, 3, 3, 3};
        BSpline basis = BSpline.of(3, knots, new double[] {1, -2, 0.3, 4, 2, 2.5, -1});
        double[][] vertices = {{0, 0}, {2, -0.3}, {3, 1}, {2.2, 2.5}, {0.1, 2}};
        Samples wave = data("wave");
        PiecewisePolynomial pieces = PiecewisePolynomial.from(
                Methods.cubic().withLeft(End.slope(1)).withRight(End.natural()).fit(wave));
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("B-spline", basis);
        all.put("B-spline's derivative", basis.derivative());
        all.put("B-spline's antiderivative", basis.antiderivative());
        all.put("B-spline with a knot inserted", basis.insertKnot(1.1));
        all.put("B-spline from pieces", BSpline.from(pieces));
        all.put("pieces", PiecewisePolynomial.of(pieces.breaks(), pieces.coefficients()));
        all.put("pieces' derivative", pieces.derivative());
        all.put("pieces' antiderivative", pieces.antiderivative());
        all.put("tidied samples", Methods.pchip().fit(Samples.tidy(new double[] {2, 0, 1, 2}, new double[] {4, 0, 1, 4.1
        })));
        all.put("open polygon", ControlPolygon.open(3, vertices).curve());
        all.put("closed polygon", ControlPolygon.closed(2, vertices).curve());
        all.put("B-spline surface", BSplineSurface.of(3, knots, 1, new double[] {0, 0, 1, 1}, new double[] {
            1, 2, -1, 0.3, 4, 2, 0, 1.5, 3, -2, 0.7, 1, 2, 5
        }));
        return all;
    }

    static void nag(Results results) {
        double[] x = data("wave").x();
        double[] y = data("wave").y();
        double[] at = {0.1, 2.3, 5.7};
        var cubic = E01.e01ba(x, y);
        results.put("e01ba", cubic.lamda, cubic.c);
        results.put("e02bb", E02.e02bb(cubic.lamda, cubic.c, at[1]));
        results.put("e02bc", E02.e02bc(cubic.lamda, cubic.c, x[7], 1));
        results.put("e02bd", E02.e02bd(cubic.lamda, cubic.c));
        double[] slopes = E01.e01be(x, y);
        results.put("e01be", slopes);
        results.put("e01bf", E01.e01bf(x, y, slopes, at).pf);
        results.put("e01bg", E01.e01bg(x, y, slopes, at).pd);
        results.put("e01bh", E01.e01bh(x, y, slopes, at[0], at[2]).pint);

        Samples noisy = data("weighted");
        var placed = E02.e02be('C', noisy.x(), noisy.y(), noisy.weights(), 2.5, 204);
        results.put("e02be", placed.lamda, placed.c, placed.fp);
        var closest = E02.e02ba(noisy.x(), noisy.y(), noisy.weights(), placed.lamda);
        results.put("e02ba", closest.c, closest.ss);
        var smoothed = G10.g10ac('D', 'W', noisy.x(), noisy.y(), noisy.weights(), 8, 1e6, 1e-8, 100);
        results.put("g10ac", smoothed.yhat, smoothed.rss, smoothed.df, smoothed.rho, smoothed.h);
        var merged = G10.g10za('U', new double[] {2, 1, 2}, at, null);
        results.put("g10za", merged.xord, merged.yord, merged.wwt, merged.rss);

        Grid grid = Objects.requireNonNull(SeededData.grids().get("noisy"));
        var bicubic = E01.e01da(grid.x(), grid.y(), grid.z());
        results.put("e01da", bicubic.lamda, bicubic.mu, bicubic.c);
        results.put("e02de", E02.e02de(at, at, bicubic.lamda, bicubic.mu, bicubic.c));
        results.put("e02df", E02.e02df(at, at, bicubic.lamda, bicubic.mu, bicubic.c));
        results.put("e02dh", E02.e02dh(at, at, bicubic.lamda, bicubic.mu, bicubic.c, 1, 2));
        var surface = E02.e02dc('C', grid.x(), grid.y(), grid.z(), 3.2, 51, 28, null);
        results.put("e02dc", surface.lamda, surface.mu, surface.c, surface.fp);
    }

    private static Samples data(String name) {
        return Objects.requireNonNull(SeededData.samples().get(name));
    }
}
