package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.cli.Sandbox;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SurfaceTest extends Sandbox {
    private static final String SQUARE = "east,north,h\n0,0,0\n0,2,2\n1,0,10\n1,2,12\n";

    @Test
    void refinesVolcanoThroughItsOwnHeights() throws IOException {
        Run run = ok("surface examples/volcano.csv --points 173x121");
        assertThat(run.lines()).hasSize(173 * 121 + 1).startsWith("x,y,z", "0,0,100");
        double[] refined = run.numbers(2);
        var matrix = new Run(0, read("examples/volcano.csv"), "");
        for (int j = 0; j < 61; j++) {
            double[] heights = matrix.numbers(j + 1);
            for (int i = 0; i < 87; i++) {
                assertThat(refined[2 * i * 121 + 2 * j]).isEqualTo(heights[i]);
            }
        }
    }

    @Test
    void rowsInAnyOrderGiveWhatTheMatrixGives() {
        List<String> rows = new ArrayList<>(
                ok("surface examples/volcano.csv --points 87x61").lines());
        Collections.shuffle(rows.subList(1, rows.size()), new Random(1));
        assertThat(ok("surface - --points 30x20", String.join("\n", rows)).out())
                .isEqualTo(ok("surface examples/volcano.csv --points 30x20").out());
    }

    @Test
    void evaluatesListedPlacesAndRefusesOnesOutside() throws IOException {
        write("at.csv", "north,east\n1,0.5\n");
        assertThat(ok("surface - --at-file at.csv", SQUARE).lines()).containsExactly("east,north,h", "0.5,1,6");
        write("far.csv", "0,0\n1,5\n");
        assertThat(badData("surface - --at-file far.csv", SQUARE))
                .contains("far.csv, line 2", "north = 5", "--outside");
        assertThat(ok("surface - --at-file far.csv --outside clamp", SQUARE).lines())
                .endsWith("1,5,12");
    }

    @Test
    void aSavedSurfaceGivesTheSameRowsAndPlot() {
        String source = "examples/volcano.csv -m bicubic-smooth:s=5000";
        Run fitted = ok("surface " + source + " --points 9 --save model.json");
        assertThat(ok("surface model.json --points 9x9").out()).isEqualTo(fitted.out());
        assertThat(ok("plot model.json").out()).isEqualTo(ok("plot " + source).out());
        assertThat(badData("eval model.json", "")).contains("batten surface");
    }

    @Test
    void aTableThatGivesNoSurfaceIsRefusedWithThePlace() {
        assertThat(badData("surface -", SQUARE + "0,0,4\n")).contains("lines 2 and 6", "--ties mean");
        assertThat(ok("surface - --ties mean --points 2", SQUARE + "0,0,4\n").lines())
                .contains("0,0,2");
        assertThat(badData("surface - -m bicubic", "x,y,z\n0,0,1\n1,1,1\n2,2,1\n"))
                .contains("not on a grid", "-m smooth");
        assertThat(badData("surface -", "x/y,0,1\n0,1,2\n1,,\n")).contains("3 or more known");
        assertThat(badData("surface examples/pressure.csv", "")).contains("three columns");
        assertThat(badUsage("surface examples/volcano.csv --points 3x")).contains("200x100");
        assertThat(badUsage("surface examples/volcano.csv -m pchip")).contains("bicubic");
    }

    @Test
    void autoMayHaveAnyLetterCase() {
        assertThat(ok("surface - -m AUTO", SQUARE).out())
                .isEqualTo(ok("surface -", SQUARE).out());
        assertThat(ok("plot - -m AUTO", SQUARE).out())
                .isEqualTo(ok("plot -", SQUARE).out());
    }

    @Test
    void aMatrixMayHaveDatesDownItsSide() {
        assertThat(ok("surface - --points 3x2", "day/depth,0,1\n2020-01-03,2,3\n2020-01-01,0,1\n")
                        .lines())
                .contains("day,depth,z", "2020-01-02,1,2");
    }
}
