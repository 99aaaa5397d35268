package dev.batten.surface.scattered;

import static dev.batten.testing.ReferenceCases.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.ScatteredPoints;
import dev.batten.function.Extrapolation;
import dev.batten.surface.Surface;
import dev.batten.testing.ReferenceCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/** Values and slopes from exact or extended-precision arithmetic. A null is a place outside the hull. */
class ScatteredCasesTest {
    @TestFactory
    Stream<DynamicTest> referenceCasesHold() {
        return ReferenceCases.read("scattered.jsonl")
                .map(given -> DynamicTest.dynamicTest(given.get("id").asString(), () -> check(given)));
    }

    private static void check(JsonNode given) {
        String spec = given.has("rho") ? "thin-plate:scale=none,rho=" + given.get("rho") : "linear:scale=none";
        Surface surface = Methods.parseScattered(spec)
                .fit(ScatteredPoints.of(numbers(given.get("x")), numbers(given.get("y")), numbers(given.get("z"))))
                .withExtrapolation(given.has("rho") ? Extrapolation.EXTEND : Extrapolation.NAN);
        for (JsonNode query : given.get("queries")) {
            double[] at = numbers(query.get("at"));
            double[] order = numbers(query.get("order"));
            JsonNode expected = query.get("expected").get(0);
            assertEquals(
                    expected.isNull() ? Double.NaN : expected.doubleValue(),
                    surface.derivative(at[0], at[1], (int) order[0], (int) order[1]),
                    query.get("tol").doubleValue(),
                    query::toString);
        }
    }
}
