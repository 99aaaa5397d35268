package dev.batten;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.batten.data.SpecException;
import dev.batten.interpolate.End;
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
        assertNotEquals(Methods.cubic(), Methods.cubic().withLeft(End.fmm()));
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
