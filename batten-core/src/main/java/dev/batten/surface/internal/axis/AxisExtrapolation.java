package dev.batten.surface.internal.axis;

import static dev.batten.function.internal.form.SplineExtrapolation.domain;
import static dev.batten.function.internal.form.SplineExtrapolation.wrap;

import dev.batten.data.OutOfDomainException;
import dev.batten.function.Extrapolation;
import dev.batten.internal.search.Breaks;
import java.util.ArrayList;
import java.util.List;

/** What an extrapolation makes of one coordinate of a query, whatever the others are. */
public final class AxisExtrapolation {
    private AxisExtrapolation() {}

    public static boolean covers(Breaks lines, double at) {
        return at >= lines.first && at <= lines.last;
    }

    /** Returns the position whose own derivative of this order answers a query, or NaN if no one position does. */
    public static double substitute(Breaks lines, Extrapolation extrapolation, double at, int order) {
        boolean direct = switch (extrapolation) {
            case EXTEND, PERIODIC -> true;
            case CLAMP -> order == 0;
            case ERROR, NAN, LINEAR -> false;
        };
        return direct || covers(lines, at) ? source(lines, "", extrapolation, at) : Double.NaN;
    }

    /** Returns the probes whose sum is the integral; one has a NaN factor if there is none. */
    public static List<AxisFunctional> stretch(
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
    public static double source(Breaks lines, String name, Extrapolation extrapolation, double at) {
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
}
