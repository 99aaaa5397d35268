package dev.batten.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
    private static final Map<String, String> RELEASED = Map.of("auto on a: values", "0.0", "auto on b: values", "1.0");
    private static final Map<String, String> ONE_CHANGED =
            Map.of("auto on a: values", "-0.0", "auto on b: values", "1.0");

    @Test
    void aChangedOrMissingResultIsAFaultAndANewOneIsNot() {
        assertThat(faults(RELEASED, RELEASED)).isEmpty();
        assertThat(faults(Map.of(), RELEASED)).isEmpty();
        assertThat(faults(RELEASED, ONE_CHANGED)).singleElement().asString().contains("auto on a: values", "-0.0");
        assertThat(faults(RELEASED, Map.of())).hasSize(2);
    }

    @Test
    void whatTheReleaseOffersNeedsACase() {
        Map<String, String> released =
                Map.of("offered command eval", "", "covered command eval", "", "offered command fit", "");
        assertThat(faults(released, released)).singleElement().asString().startsWith("command fit");
    }

    @Test
    void aCorrectionExcusesExactlyWhatItCounts() {
        String line = "1.0.0 | fits | auto on *: values | 1 | It overshot.";
        assertThat(faults(RELEASED, ONE_CHANGED, line)).isEmpty();
        assertThat(faults(RELEASED, RELEASED, line)).singleElement().asString().contains("but 0 do");
        assertThat(faults(RELEASED, Map.of(), line)).singleElement().asString().contains("but 2 do");
        assertThat(faults(RELEASED, Map.of(), "1.0.0 | fits | auto on a: values | 1 | It overshot."))
                .singleElement()
                .asString()
                .startsWith("auto on b");
    }

    @Test
    void tamperingThatGoesUnnoticedIsAFault() {
        Findings findings = Findings.between(
                Map.of("tampered one", "1", "tampered two", "1"), Map.of("tampered one", "2", "tampered two", "1"));
        assertThat(Verdict.faults(findings, List.of("one", "two"), List.of()))
                .singleElement()
                .asString()
                .contains("tampered two");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.0.0 | fits | auto | 1",
                "1.0.0 | fits | auto | 0 | Why.",
                "0.9.0 | fits | auto | 1 | Why.",
                "1.0.0 | fit | auto | 1 | Why.",
                "1.0.0 | api | dev.batten.Methods | 1 | Why."
            })
    void aCorrectionThatCouldNotBeCheckedIsRefused(String line) {
        assertThatThrownBy(() -> faults(RELEASED, RELEASED, line)).isInstanceOf(GuardException.class);
    }

    private static List<String> faults(Map<String, String> released, Map<String, String> current, String... lines) {
        return Verdict.faults(
                Findings.between(released, current),
                List.of(),
                Stream.of(lines)
                        .map(line -> Correction.parse(line, List.of("1.0.0")))
                        .toList());
    }
}
