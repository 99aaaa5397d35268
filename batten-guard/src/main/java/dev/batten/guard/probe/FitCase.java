package dev.batten.guard.probe;

import dev.batten.Methods;
import dev.batten.curve.CurveMethod;
import dev.batten.curve.CurveParameter;
import dev.batten.data.Grid;
import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.function.Method;
import dev.batten.smooth.SmoothingMethod;
import dev.batten.surface.BicubicSmoothMethod;
import dev.batten.surface.SurfaceMethod;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** A line of fits.txt: the words that say what to fit, and the data to fit it to, or none for all. */
record FitCase(List<String> words, List<String> data) {
    static List<FitCase> all(Cases cases) throws IOException {
        List<FitCase> all = new ArrayList<>();
        for (String line : cases.lines("fits.txt")) {
            String[] halves = line.split(" on ", 2);
            all.add(new FitCase(
                    List.of(halves[0].split(" ")), halves.length == 1 ? List.of() : List.of(halves[1].split(" "))));
        }
        return all;
    }

    String kind() {
        return words.get(0);
    }

    String spec() {
        return words.get(1);
    }

    /** Returns the fits by name, without those of data that the method refuses. */
    Map<String, Object> fits() {
        return switch (kind()) {
            case "spline" -> fits(SeededData.samples(), this::spline);
            case "curve" -> fits(SeededData.paths(), points -> curveMethod().fit(points));
            case "surface" -> fits(SeededData.grids(), this::surface);
            default -> throw new IllegalArgumentException("Start with spline, curve or surface: " + words);
        };
    }

    private <T> Map<String, Object> fits(Map<String, T> inputs, Function<T, Object> method) {
        if (!inputs.keySet().containsAll(data)) {
            throw new IllegalArgumentException("The data for " + words + " must be among " + inputs.keySet());
        }
        Map<String, Object> fits = new LinkedHashMap<>();
        inputs.forEach((name, input) -> {
            try {
                if (data.isEmpty() || data.contains(name)) {
                    fits.put(String.join(" ", words) + " on " + name, method.apply(input));
                }
            } catch (SpecException e) {
                throw e;
            } catch (SplineException refused) {
                // A later version may serve more. If it serves less, the release's results are missed.
            }
        });
        return fits;
    }

    private Object spline(Samples samples) {
        Method method = Methods.parse(spec());
        return method instanceof SmoothingMethod smoother ? smoother.smooth(samples) : method.fit(samples);
    }

    private Object surface(Grid grid) {
        SurfaceMethod method = Methods.parseSurface(spec());
        return method instanceof BicubicSmoothMethod smoother ? smoother.smooth(grid) : method.fit(grid);
    }

    private CurveMethod curveMethod() {
        CurveMethod method = new CurveMethod().withMethod(Methods.parse(spec()));
        for (String word : words.subList(2, words.size())) {
            method = word.equals("closed")
                    ? method.withClosed(true)
                    : method.withParameter(CurveParameter.valueOf(word.toUpperCase(Locale.ROOT)));
        }
        return method;
    }
}
