package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.cli.Sandbox;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fit command, and model files as input. */
class ModelTest extends Sandbox {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples/pressure.csv",
                "examples/co2.csv -m cubic",
                "examples/airquality.csv -m pchip",
                "examples/mcycle.csv -m smooth",
                "examples/airquality.csv -y wind --by temp -m linear"
            })
    void aModelAnswersAsItsTableDoes(String source) {
        ok("fit " + source + " -o model.json");
        for (String command :
                new String[] {"eval %s", "eval %s -d 1", "integrate %s", "extrema %s", "solve %s --value 9", "fit %s"
                }) {
            assertThat(ok(command.formatted("model.json")).out())
                    .isEqualTo(ok(command.formatted(source)).out());
        }
    }

    @Test
    void sumsUpASmoother() {
        Run run = ok("fit examples/mcycle.csv -m smooth:df=12 --digits 4");
        assertThat(run.lines().get(0))
                .isEqualTo("column,method,from,to,pieces,shape,minimum,maximum,samples,rss,df,rho,cv,gcv");
        assertThat(run.lines().get(1)).startsWith("accel,smooth:df=12,2.4,57.6,93,none,");
        assertThat(run.column(10)).containsExactly("12");
    }

    @Test
    void aModelTravelsThroughAPipeWithItsExtrapolation() {
        String model = ok("fit - --outside clamp -o -", "x,a,b\n0,0,1\n1,2,3\n").out();
        assertThat(ok("eval - --at 5 -y B", model).lines()).containsExactly("x,b", "5,3");
        assertThat(badData("eval - --at 5 --outside error", model)).contains("outside");
    }

    @Test
    void optionsOfTheFitAreRefusedForAModel() {
        ok("fit examples/pressure.csv -o model.json");
        for (String option : new String[] {"-m cubic", "-x 1", "--ties mean", "--by 1", "--decimal comma"}) {
            assertThat(badUsage("eval model.json " + option)).contains(words(option)[0] + " does not apply");
        }
        assertThat(badData("fill model.json", "")).contains("is a model file");
    }

    @Test
    void aDamagedModelIsRefused() throws IOException {
        ok("fit examples/pressure.csv -o model.json");
        assertThat(badData("eval -", read("model.json").substring(0, 300))).contains("standard input");
    }
}
