package dev.batten.surface.internal.evaluation;

import static dev.batten.function.internal.form.SplineExtrapolation.domain;
import static dev.batten.function.internal.form.SplineExtrapolation.product;
import static dev.batten.surface.internal.axis.AxisExtrapolation.covers;
import static dev.batten.surface.internal.axis.AxisExtrapolation.source;
import static dev.batten.surface.internal.axis.AxisExtrapolation.stretch;

import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.internal.Sum;
import dev.batten.internal.search.Breaks;
import dev.batten.surface.internal.axis.AxisFunctional;
import dev.batten.surface.internal.evaluation.SurfaceForm.Evaluator;
import java.util.List;

/** Extrapolation of a surface: the rules for a spline, applied to each coordinate in turn. */
final class SurfaceExtrapolation {
    private SurfaceExtrapolation() {}

    /** Returns a value or derivative anywhere, allocating nothing. */
    static double evaluate(
            SurfaceForm form, Evaluator evaluator, Extrapolation extrapolation, double x, double y, int dx, int dy) {
        if (covers(form.linesX, x) && covers(form.linesY, y)) {
            return evaluator.at(x, y, dx, dy);
        } else if (Double.isNaN(x) || Double.isNaN(y)) {
            return Double.NaN;
        }
        double nearX = source(form.linesX, "x", extrapolation, x);
        double nearY = source(form.linesY, "y", extrapolation, y);
        if (Double.isNaN(nearX) || Double.isNaN(nearY)) {
            return Double.NaN;
        } else if (extrapolation == Extrapolation.LINEAR) {
            return tangent(evaluator, nearX, x - nearX, nearY, y - nearY, dx, dy);
        }
        boolean held = extrapolation == Extrapolation.CLAMP && ((dx > 0 && nearX != x) || (dy > 0 && nearY != y));
        return held ? 0 : evaluator.at(nearX, nearY, dx, dy);
    }

    /** Returns the probes whose sum is the value at a position. */
    static List<AxisFunctional> point(Breaks lines, String name, Extrapolation extrapolation, double at) {
        double near = Double.isNaN(at) ? at : source(lines, name, extrapolation, at);
        if (Double.isNaN(near) || (extrapolation == Extrapolation.LINEAR && Double.isInfinite(at))) {
            throw new SplineException("The surface has no values at " + name + " = " + at + ", so it has no slice"
                    + " there. Choose " + name + " in " + domain(lines) + ".");
        }
        return extrapolation == Extrapolation.LINEAR && near != at
                ? List.of(AxisFunctional.at(near, 0, 1), AxisFunctional.at(near, 1, at - near))
                : List.of(AxisFunctional.at(near, 0, 1));
    }

    static double integral(SurfaceForm form, Extrapolation extrapolation, double x0, double x1, double y0, double y1) {
        if (Double.isNaN(x0) || Double.isNaN(x1) || Double.isNaN(y0) || Double.isNaN(y1)) {
            return Double.NaN;
        }
        List<AxisFunctional> alongX = stretch(form.linesX, "x", extrapolation, Math.min(x0, x1), Math.max(x0, x1));
        List<AxisFunctional> alongY = stretch(form.linesY, "y", extrapolation, Math.min(y0, y1), Math.max(y0, y1));
        Sum sum = new Sum();
        for (AxisFunctional across : alongX) {
            for (AxisFunctional along : alongY) {
                if (Double.isNaN(across.factor()) || Double.isNaN(along.factor())) {
                    return Double.NaN;
                } else if (across.factor() != 0 && along.factor() != 0) {
                    sum.add(product(product(form.measure(across, along), across.factor()), along.factor()));
                }
            }
        }
        return (x0 > x1) == (y0 > y1) ? sum.value() : -sum.value();
    }

    private static double tangent(Evaluator evaluator, double x, double pastX, double y, double pastY, int dx, int dy) {
        if (pastX != 0 && dx > 1) {
            return 0;
        }
        double near = tangentAlongY(evaluator, x, y, pastY, dx, dy);
        return pastX == 0 || dx > 0 ? near : near + product(tangentAlongY(evaluator, x, y, pastY, 1, dy), pastX);
    }

    private static double tangentAlongY(Evaluator evaluator, double x, double y, double past, int dx, int dy) {
        if (past != 0 && dy > 1) {
            return 0;
        }
        double near = evaluator.at(x, y, dx, dy);
        return past == 0 || dy > 0 ? near : near + product(evaluator.at(x, y, dx, 1), past);
    }
}
