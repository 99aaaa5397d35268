package dev.batten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.batten.data.SpecException;
import dev.batten.function.Method;
import dev.batten.interpolate.End;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecTest {
    @Test
    void textAndTypedFactoriesGiveEqualMethods() {
        assertEquals(Methods.cubic(), Methods.parse("cubic:ends=not-a-knot"));
        assertEquals(
                Methods.cubic().withLeft(End.slope(-2)).withRight(End.natural()),
                Methods.parse(" Cubic : right = natural, left = slope( -2.0 ) "));
        assertEquals(
                "cubic:ends=slope(1.0e-9)",
                Methods.cubic().withEnds(End.slope(1e-9)).spec());
        assertEquals(Methods.cubic().withEnds(End.quasiminimalLimit()), Methods.parse("cubic:ends=quasiminimal-limit"));
        assertNotEquals(Methods.cubic(), Methods.cubic().withLeft(End.fmm()));
    }

    @Test
    void everyMethodWithEndsTakesThemTheSameWay() {
        End level = End.slope(0);
        for (Method both : List.of(
                Methods.cubic().withEnds(level),
                Methods.quartic().withEnds(level),
                Methods.rationalQuadratic().withEnds(level),
                Methods.rationalQuadraticC2().withEnds(level),
                Methods.rationalCubicC2().withEnds(level),
                Methods.adaptiveRational().withEnds(level))) {
            assertThat(both.spec()).endsWith(":ends=slope(0)");
            assertEquals(both, Methods.parse(both.spec()));
            assertEquals(both, Methods.parse(both.spec().replace("ends", "left=slope(0),right")));
        }
        assertEquals(
                Methods.adaptiveRational().withLeft(End.natural()), Methods.parse("adaptive-rational:left=natural"));
        assertEquals(Methods.parabolic().withEnds(End.periodic()), Methods.parse("parabolic:ends=periodic"));
        assertThatThrownBy(() -> Methods.parabolic().withEnds(level)).hasMessageContaining("Set left or right alone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pchpi                            | Did you mean "pchip"? The choices are linear,
            ''                               | Unknown method ""
            cubic:end=natural                | no option "end". Did you mean "ends"? The choices are ends, left, right
            cubic:ends=natrual               | Did you mean "natural"?
            cubic:natural                    | "natural" is not of the form key=value
            cubic:ends=fmm,ends=fmm          | ends is given twice
            cubic:ends=fmm,left=natural      | ends and left exclude each other
            cubic:left=periodic              | applies to both ends at once
            cubic:left=slope                 | needs a number in brackets
            cubic:left=natural(1)            | takes no number
            cubic:left=slope(1d)             | slope cannot be "1d"
            cubic:left=slope(1e999)          | Give a finite number
            linear:degree=2                  | linear has no options
            """)
    void aMistakeIsNamedWithItsRemedy(String spec, String message) {
        assertThatThrownBy(() -> Methods.parse(spec))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining(message);
    }
}
