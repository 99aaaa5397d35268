package dev.batten.surface.internal.evaluation;

import static dev.batten.function.internal.form.SplineExtrapolation.domain;
import static dev.batten.function.internal.form.SplineExtrapolation.product;
import static dev.batten.function.internal.form.SplineExtrapolation.wrap;

import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.internal.Sum;
import dev.batten.internal.search.Breaks;
import dev.batten.surface.internal.axis.AxisFunctional;
import dev.batten.surface.internal.evaluation.SurfaceForm.Evaluator;
import java.util.ArrayList;
import java.util.List;

/** Extrapolation of a surface: the rules for a spline, applied to each coordinate in turn. */
final class SurfaceExtrapolation {
    private SurfaceExtrapolation() {}

    static boolean covers(Breaks lines, double at) {
        return at >= lines.first && at <= lines.last;
    }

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

    /** Returns the position whose own derivative of this order answers a query, or NaN if no one position does. */
    static double substitute(Breaks lines, Extrapolation extrapolation, double at, int order) {
        boolean direct = switch (extrapolation) {
            case EXTEND, PERIODIC -> true;
            case CLAMP -> order == 0;
            case ERROR, NAN, LINEAR -> false;
        };
        return direct || covers(lines, at) ? source(lines, "", extrapolation, at) : Double.NaN;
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

    /** Returns the probes whose sum is the integral; one has a NaN factor if there is none. */
    private static List<AxisFunctional> stretch(
            Breaks lines, String name, Extrapolation extrapolation, double from, double to) {
        double start = source(lines, name, extrapolation, from);
        double end = source(lines, name, extrapolation, to);
        if (Double.isNaN(start) || Double.isNaN(end)) {
            return List.of(AxisFunctional.at(lines.first, 0, Double.NaN));
        } else if (extrapolation == Extrapolation.PERIODIC) {
            double seams = Math.rint(((to - from) - (end - start)) / (lines.last - lines.first));
            return seams == 0
                    ? List.of(AxisFunctional.over(start, Math.max(start, end), 1))
                    : List.of(
                            AxisFunctional.over(start, lines.last, 1),
                            AxisFunctional.over(lines.first, lines.last, seams - 1),
                            AxisFunctional.over(lines.first, end, 1));
        }
        List<AxisFunctional> probes =
                new ArrayList<>(List.of(AxisFunctional.over(clamp(lines, from), clamp(lines, to), 1)));
        addBeyond(probes, extrapolation, lines.first, from, Math.min(to, lines.first));
        addBeyond(probes, extrapolation, lines.last, Math.max(from, lines.last), to);
        return probes;
    }

    private static void addBeyond(
            List<AxisFunctional> probes, Extrapolation extrapolation, double end, double from, double to) {
        if (from >= to) {
            return;
        }
        probes.add(
                extrapolation == Extrapolation.EXTEND
                        ? AxisFunctional.over(from, to, 1)
                        : AxisFunctional.at(end, 0, to - from));
        if (extrapolation == Extrapolation.LINEAR) {
            probes.add(AxisFunctional.at(end, 1, (to - from) * ((from - end) / 2 + (to - end) / 2)));
        }
    }

    /** Returns the position at which the form is consulted for a query, or NaN if the answer is NaN. */
    private static double source(Breaks lines, String name, Extrapolation extrapolation, double at) {
        if (covers(lines, at)) {
            return at;
        }
        return switch (extrapolation) {
            case ERROR -> throw new OutOfDomainException(name, at, domain(lines));
            case NAN -> Double.NaN;
            case CLAMP, LINEAR -> clamp(lines, at);
            case EXTEND -> Double.isFinite(at) ? at : Double.NaN;
            case PERIODIC -> wrap(lines, at);
        };
    }

    private static double clamp(Breaks lines, double at) {
        return Math.min(Math.max(at, lines.first), lines.last);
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
