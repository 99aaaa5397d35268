package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.Methods;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The library's real messages, as the command line shows them. */
class RewordingTest extends Sandbox {
    private static final String TABLE =
            "day,y,s\n2020-01-01,0,1\n2020-01-02,1,1\n2020-01-03,0,1\n2020-01-04,5,1\n2020-01-05,1,1\n";

    @Test
    void derivativesAreNamedByTheirOptions() {
        assertThat(badData("eval - -y y -m hermite", TABLE)).contains("Name their column with --slopes");
        assertThat(badData("eval - -y y -m quintic-hermite", TABLE)).contains("Give --slopes and --curvatures");
        assertThat(badData("eval - -m linear --slopes s", TABLE)).contains("cannot use the --slopes");
    }

    @Test
    void noMethodSpeaksJavaOrCountsSeconds() {
        List<String> refusals = Methods.catalogue().stream()
                .map(info -> run("eval - -y y -m " + info.name(), TABLE))
                .filter(run -> run.status() != 0)
                .map(run -> run.refusal(1))
                .toList();
        assertThat(refusals).anyMatch(message -> message.contains("day = 2020-01-0"));
        assertThat(refusals).allSatisfy(message -> assertThat(message).doesNotContainPattern("\\dE\\d|\\d{10}|Java"));
        assertThat(badUsage("eval examples/pressure.csv -m cubic:left=periodic"))
                .doesNotContain("Java");
    }
}
