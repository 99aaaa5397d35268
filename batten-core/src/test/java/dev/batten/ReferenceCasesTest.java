package dev.batten;

import static dev.batten.testing.ReferenceCases.assertExpected;
import static dev.batten.testing.ReferenceCases.number;
import static dev.batten.testing.ReferenceCases.numbers;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Method;
import dev.batten.function.Shape;
import dev.batten.function.Spline;
import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.SmoothingFit;
import dev.batten.smooth.SmoothingMethod;
import dev.batten.testing.ReferenceCases;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/** Holds every one-dimensional method to results that other programs and exact arithmetic gave. */
class ReferenceCasesTest {
    @TestFactory
    Stream<DynamicTest> everyCaseHolds() {
        return Stream.of("peers.jsonl", "pitfalls.jsonl", "shape.jsonl")
                .flatMap(ReferenceCases::read)
                .map(example -> dynamicTest(example.get("id").asString(), () -> run(example)));
    }

    private static void run(JsonNode example) {
        Method method = Methods.parse(example.get("method").asString());
        for (JsonNode check : example.get("checks")) {
            String op = check.get("op").asString();
            if (op.equals("refused")) {
                assertThrows(SplineException.class, () -> fit(method, example));
                continue;
            }
            Spline spline = fit(method, example);
            switch (op) {
                case "value" ->
                    assertExpected(
                            check,
                            spline.derivatives(
                                    numbers(check.get("at")),
                                    check.get("derivative").asInt()));
                case "integral" ->
                    assertExpected(check, spline.integral(number(check.get("from")), number(check.get("to"))));
                case "solve" -> assertExpected(check, spline.solve(number(check.get("value"))));
                case "shape" ->
                    assertTrue(has(spline.shape(), check.get("expect").asString()), check::toString);
                case "statistic" ->
                    assertExpected(
                            check,
                            statistic(
                                    ((SmoothingMethod) method).smooth(samples(example)),
                                    check.get("name").asString()));
                default -> fail("unknown check " + check);
            }
        }
    }

    private static Spline fit(Method method, JsonNode example) {
        Spline spline = method.fit(samples(example));
        JsonNode outside = example.get("extrapolation");
        return outside == null
                ? spline
                : spline.withExtrapolation(
                        Extrapolation.valueOf(outside.asString().toUpperCase(Locale.ROOT)));
    }

    private static Samples samples(JsonNode example) {
        double[] x = numbers(example.get("x"));
        double[] y = numbers(example.get("y"));
        if (example.has("tidy")) {
            return example.has("w") ? Samples.tidy(x, y, numbers(example.get("w"))) : Samples.tidy(x, y);
        }
        Samples samples = Samples.of(x, y);
        samples = example.has("w") ? samples.withWeights(numbers(example.get("w"))) : samples;
        samples = example.has("dy") ? samples.withSlopes(numbers(example.get("dy"))) : samples;
        return example.has("d2y") ? samples.withCurvatures(numbers(example.get("d2y"))) : samples;
    }

    private static double statistic(SmoothingFit fit, String name) {
        return switch (name) {
            case "rss" -> fit.rss();
            case "df" -> fit.df();
            case "rho" -> ((PenalisedFit) fit).rho();
            case "cv" -> ((PenalisedFit) fit).cv();
            case "gcv" -> ((PenalisedFit) fit).gcv();
            default -> fail("unknown statistic " + name);
        };
    }

    private static boolean has(Shape shape, String property) {
        return switch (property) {
            case "increasing" -> shape.isIncreasing();
            case "decreasing" -> shape.isDecreasing();
            case "convex" -> shape.isConvex();
            case "concave" -> shape.isConcave();
            default -> fail("unknown shape " + property);
        };
    }
}
