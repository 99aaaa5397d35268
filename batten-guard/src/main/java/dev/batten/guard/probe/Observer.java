package dev.batten.guard.probe;

import dev.batten.curve.Curve;
import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Shape;
import dev.batten.function.Spline;
import dev.batten.smooth.AutoKnotsFit;
import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.SmoothingFit;
import dev.batten.surface.Surface;
import dev.batten.surface.SurfaceFit;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks one fit everything that it can answer, and writes the answers down under its name. */
record Observer(Results results, String name) {
    private static final int PLACES = 24;

    void observe(Object fit) {
        if (fit instanceof Spline spline) {
            spline(spline);
        } else if (fit instanceof SmoothingFit smoothed) {
            smoothed(smoothed);
        } else if (fit instanceof Curve curve) {
            curve(curve);
        } else if (fit instanceof SurfaceFit smoothed) {
            surface(smoothed.surface());
            put("statistics", () -> List.of(smoothed.rss(), smoothed.target(), smoothed.isLimitedByKnots()));
        } else {
            surface((Surface) fit);
        }
    }

    private void spline(Spline spline) {
        Interval domain = spline.domain();
        double[] at = places(domain, 1);
        double[] breaks = spline.breaks();
        double[] beyond = {domain.from() - domain.length() / 7, domain.to() + domain.length() / 9};
        put("breaks", () -> breaks);
        put("values", () -> new Object[] {each(at, spline::value), spline.values(at), spline.values(breaks)});
        put("sorted values", () -> spline.values(dense(domain)));
        put(
                "derivatives",
                () -> upTo(4, k -> new Object[] {
                    spline.derivatives(at, k + 1),
                    spline.derivative(at[0], k + 1),
                    spline.derivativeFromLeft(breaks[breaks.length / 2], k + 1)
                }));
        put("short integrals", () -> each(at, x -> spline.integral(x, x + (domain.to() - x) / 500)));
        put("long integrals", () -> each(at, x -> spline.integral(domain.from(), x)));
        put("outside", () -> each(beyond, spline::value));
        put(
                "extrapolations",
                () -> Stream.of("ERROR", "NAN", "CLAMP", "LINEAR", "EXTEND", "PERIODIC")
                        .map(Extrapolation::valueOf)
                        .map(mode -> answer(() -> spline.withExtrapolation(mode).values(beyond)))
                        .toArray());
        put("roots", () -> spline.solve(spline.value(at[0])));
        put(
                "extrema",
                () -> spline.extrema().stream()
                        .map(peak -> List.of(peak.x(), ends(peak.span()), peak.value(), peak.isMaximum()))
                        .toList());
        put("shape", () -> {
            Shape shape = spline.shape();
            return List.of(
                    shape.isIncreasing(),
                    shape.isDecreasing(),
                    shape.isConvex(),
                    shape.isConcave(),
                    ends(shape.range()));
        });
    }

    private void smoothed(SmoothingFit fit) {
        spline(fit.spline());
        put("statistics", () -> new Object[] {fit.rss(), fit.df(), fit.residuals()});
        if (fit instanceof PenalisedFit penalised) {
            put("scores", () -> List.of(penalised.rho(), penalised.cv(), penalised.gcv()));
            put("leverages", penalised::leverages);
            put("standard errors", penalised::standardErrors);
        } else if (fit instanceof AutoKnotsFit placed) {
            put("target", placed::target);
        }
    }

    private void curve(Curve curve) {
        double[] at = places(curve.domain(), 1);
        put("domain", () -> List.of(ends(curve.domain()), curve.dimension(), curve.isClosed()));
        put("points", () -> each(at, curve::point));
        put(
                "derivatives",
                () -> each(at, t -> new Object[] {curve.derivative(t, 1), curve.tangent(t), curve.curvature(t)}));
        put(
                "integrals",
                () -> curve.coordinates().stream()
                        .map(coordinate -> coordinate.integral(at[0], at[1]))
                        .toList());
        put("lengths", () -> new Object[] {curve.length(), each(at, curve::lengthAt)});
        put("resampled", () -> curve.resample(9).toArray());
    }

    private void surface(Surface surface) {
        double[] x = places(surface.domainX(), 1);
        double[] y = places(surface.domainY(), 2);
        double[] linesX = Arrays.stream(x).limit(6).sorted().toArray();
        double[] linesY = Arrays.stream(y).limit(5).sorted().toArray();
        put("domain", () -> List.of(ends(surface.domainX()), ends(surface.domainY())));
        put("values", () -> new Object[] {
            surface.value(x[0], y[0]),
            surface.values(x, y),
            surface.gridValues(linesX, linesY),
            surface.value(surface.domainX().from(), surface.domainY().from())
        });
        put(
                "derivatives",
                () -> upTo(9, k -> new Object[] {
                    surface.derivative(x[k], y[k], k / 3, k % 3), surface.gridDerivatives(linesX, linesY, k / 3, k % 3)
                }));
        put("integrals", () -> upTo(8, k -> surface.integral(x[k], x[k + 1], y[k], y[k + 1])));
        put("slice at x", () -> surface.sliceAtX(x[0]).values(y));
        put("slice at y", () -> surface.sliceAtY(y[0]).values(x));
        put("outside", () -> surface.value(surface.domainX().to() + 0.5, y[0]));
    }

    private void put(String aspect, Supplier<Object> question) {
        results.put(name + ": " + aspect, answer(question));
    }

    /** A refusal is an answer too. Its wording is free to improve. */
    private static Object answer(Supplier<Object> question) {
        try {
            return question.get();
        } catch (OutOfDomainException e) {
            return "out of the domain";
        } catch (SplineException e) {
            return "refused";
        }
    }

    private static Object[] each(double[] places, DoubleFunction<Object> question) {
        return upTo(places.length, i -> question.apply(places[i]));
    }

    private static Object[] upTo(int count, IntFunction<Object> question) {
        return IntStream.range(0, count)
                .mapToObj(i -> answer(() -> question.apply(i)))
                .toArray();
    }

    private static List<Double> ends(Interval interval) {
        return List.of(interval.from(), interval.to());
    }

    private static double[] places(Interval domain, long seed) {
        return new Random(seed).doubles(PLACES, domain.from(), domain.to()).toArray();
    }

    /** Returns enough sorted places for runs of them to share a piece, which is another path through the kernels. */
    private static double[] dense(Interval domain) {
        return new Random(3).doubles(300, domain.from(), domain.to()).sorted().toArray();
    }
}
