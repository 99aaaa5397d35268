package dev.batten.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the files of expected results, and compares numbers as they require. */
public final class ReferenceCases {
    private static final JsonMapper JSON = new JsonMapper();

    private ReferenceCases() {}

    public static Stream<JsonNode> read(String file) {
        try (InputStream in = ReferenceCases.class.getResourceAsStream("/reference/" + file)) {
            return new String(in.readAllBytes(), UTF_8).lines().map(JSON::readTree);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double number(JsonNode node) {
        return node.isString() ? Double.parseDouble(node.asString()) : node.doubleValue();
    }

    public static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(ReferenceCases::number).toArray();
    }

    /** Compares with the check's {@code expect}, one number or a list, within its {@code abs}. NaN matches NaN. */
    public static void assertExpected(JsonNode check, double... actual) {
        JsonNode expect = check.get("expect");
        double[] expected = expect.isArray() ? numbers(expect) : new double[] {number(expect)};
        assertEquals(expected.length, actual.length, () -> "the number of results of " + check);
        for (int i = 0; i < actual.length; i++) {
            boolean holds = Double.compare(expected[i], actual[i]) == 0
                    || Math.abs(expected[i] - actual[i]) <= number(check.get("abs"));
            assertTrue(holds, "result " + i + " is " + actual[i] + ", not " + expected[i] + ", in " + check);
        }
    }
}
