package dev.batten;

import static dev.batten.testing.Convergence.largestError;
import static dev.batten.testing.Convergence.order;
import static dev.batten.testing.Convergence.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.data.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasicOrdersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            previous                                               | 1
            next                                                   | 1
            nearest                                                | 1
            linear                                                 | 2
            pchip                                                  | 3
            cubic:ends=natural                                     | 2
            cubic                                                  | 4
            cubic:ends=four-point                                  | 4
            cubic:ends=fmm                                         | 4
            cubic:left=slope(1),right=curvature(2.718281828459045) | 4
            """)
    void theErrorOnTheExponentialFallsAtThePromisedOrder(String spec, int expected) {
        assertEquals(expected, order(Methods.parse(spec), Math::exp, 64), 0.1);
    }

    @Test
    void periodicEndsAreFourthOrder() {
        assertEquals(4, order(Methods.parse("cubic:ends=periodic"), x -> Math.sin(2 * Math.PI * x), 32), 0.1);
    }

    @Test
    void hermiteIsFourthOrder() {
        double order = order(
                n -> {
                    Samples samples = sample(Math::exp, n);
                    return largestError(Methods.hermite().fit(samples.withSlopes(samples.y())), Math::exp);
                },
                32);
        assertEquals(4, order, 0.1);
    }
}
