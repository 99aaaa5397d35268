package dev.batten.tensor;

import static dev.batten.testing.ReferenceCases.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.batten.Methods;
import dev.batten.data.NdGrid;
import dev.batten.function.Extrapolation;
import dev.batten.testing.ReferenceCases;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/** Holds tables to results from 50-digit arithmetic. */
class TensorCasesTest {
    @TestFactory
    Stream<DynamicTest> everyCaseHolds() {
        return ReferenceCases.read("tensor.jsonl")
                .map(example -> dynamicTest(example.get("id").asString(), () -> run(example)));
    }

    private static void run(JsonNode example) {
        for (int output = 0; output < example.get("outputs").asInt(); output++) {
            TensorSpline table = fit(example, output);
            for (JsonNode query : example.get("queries")) {
                double expected = numbers(query.get("expected"))[output];
                assertEquals(expected, answer(table, query), query.get("tol").asDouble(), query::toString);
            }
        }
    }

    private static TensorSpline fit(JsonNode example, int output) {
        double[][] axes =
                example.get("axes").valueStream().map(ReferenceCases::numbers).toArray(double[][]::new);
        double[] all = numbers(example.get("values"));
        int outputs = example.get("outputs").asInt();
        double[] values = new double[all.length / outputs];
        Arrays.setAll(values, k -> all[k * outputs + output]);
        String rules =
                example.get("methods").valueStream().map(JsonNode::asString).collect(Collectors.joining(";"));
        TensorSpline table = Methods.parseTensor("tensor:axes=" + rules).fit(NdGrid.of(axes, values));
        boolean extended = example.get("extrapolation").asString().equals("extend");
        return extended ? table.withExtrapolation(Extrapolation.EXTEND) : table;
    }

    private static double answer(TensorSpline table, JsonNode query) {
        if (query.has("from")) {
            return table.integral(numbers(query.get("from")), numbers(query.get("to")));
        }
        int[] orders =
                query.get("order").valueStream().mapToInt(JsonNode::asInt).toArray();
        return table.derivative(numbers(query.get("at")), orders);
    }
}
