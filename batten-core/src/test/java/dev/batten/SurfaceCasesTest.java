package dev.batten;

import static dev.batten.testing.ReferenceCases.assertExpected;
import static dev.batten.testing.ReferenceCases.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.batten.data.Grid;
import dev.batten.surface.BicubicSmoothMethod;
import dev.batten.surface.Surface;
import dev.batten.surface.SurfaceMethod;
import dev.batten.testing.ReferenceCases;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/** Holds the surface methods to results that other programs gave. */
class SurfaceCasesTest {
    @TestFactory
    Stream<DynamicTest> everyCaseHolds() {
        return ReferenceCases.read("surfaces.jsonl")
                .map(example -> dynamicTest(example.get("id").asString(), () -> run(example)));
    }

    private static void run(JsonNode example) {
        SurfaceMethod method = Methods.parseSurface(example.get("method").asString());
        Grid grid = Grid.of(numbers(example.get("x")), numbers(example.get("y")), numbers(example.get("z")));
        Surface surface = method.fit(grid);
        for (JsonNode check : example.get("checks")) {
            switch (check.get("op").asString()) {
                case "value" -> assertExpected(check, derivatives(surface, check));
                case "integral" -> {
                    double[] box = numbers(check.get("box"));
                    assertExpected(check, surface.integral(box[0], box[1], box[2], box[3]));
                }
                case "statistic" -> {
                    assertEquals("rss", check.get("name").asString());
                    assertExpected(
                            check, ((BicubicSmoothMethod) method).smooth(grid).rss());
                }
                default -> fail("unknown check " + check);
            }
        }
    }

    private static double[] derivatives(Surface surface, JsonNode check) {
        double[] xs = numbers(check.get("at_x"));
        double[] ys = numbers(check.get("at_y"));
        int dx = check.get("dx").asInt();
        int dy = check.get("dy").asInt();
        double[] results = new double[xs.length];
        Arrays.setAll(results, k -> surface.derivative(xs[k], ys[k], dx, dy));
        return results;
    }
}
