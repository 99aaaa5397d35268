package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.cli.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The lookup command, and the periods that it shares with surface. In table.csv, thrust = mach³ + mach height − 2 load. */
class LookupTest extends Sandbox {
    private static final String SQUARE = "a,b,u,v\n0,0,0,1\n0,2,2,1\n1,0,10,3\n1,2,12,3\n";

    @BeforeEach
    void copyTables() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/lookup"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName().toString()));
            }
        }
    }

    @Test
    void rowsInAnyOrderReproduceACubicAtPointsMatchedByName() throws IOException {
        List<String> rows = new ArrayList<>(read("table.csv").lines().toList());
        Collections.shuffle(rows.subList(1, rows.size()), new Random(1));
        Run run = ok("lookup - -x mach,height,load -y thrust -m cubic --at-file table-at.csv", String.join("\n", rows));

        assertThat(run.lines().get(0)).isEqualTo("mach,height,load,thrust");
        assertThat(run.column(0)).containsExactly("2", "0.5");
        assertThat(run.numbers(3)).containsExactly(new double[] {26, 7.625}, within(1e-13));
    }

    @Test
    void anAxisWithOneLineIsConstant() {
        assertThat(ok("lookup one-line.csv --at-file one-line-at.csv -x x,y -y z -m linear")
                        .lines())
                .containsExactly("x,y,z", "5,1.5,3");
        assertThat(ok("lookup one-line.csv --at 9,1.5 --outside extend").lines())
                .endsWith("9,1.5,3");
    }

    @Test
    void withNoOptionsItFindsAndListsTheAxes() {
        Run run = ok("lookup -", SQUARE);

        assertThat(run.lines()).containsExactly("axis,from,to,outside", "a,0,1,error", "b,0,2,error");
        assertThat(run.err()).contains("Took a and b as the axes", "--at");
    }

    @Test
    void rowNumbersAreNoAxis() {
        String numbered = "id,a,b,u\n1,0,0,0\n2,0,2,2\n3,1,0,10\n4,1,2,12\n";

        assertThat(ok("lookup - --at 2=1,1=0.5", numbered).lines()).containsExactly("a,b,u", "0.5,1,6");
        assertThat(ok("lookup - --at 2", "x,u,v\n1,5,7\n3,6,9\n").lines()).containsExactly("x,u,v", "2,5.5,8");
    }

    @Test
    void severalColumnsAreLookedUpAtSeveralPoints() {
        assertThat(ok("lookup - --at 0.5,1 --at B=2,a=0", SQUARE).lines())
                .containsExactly("a,b,u,v", "0.5,1,6,2", "0,2,2,1");
        assertThat(ok("lookup - -x b,a -y v --at 1,0.25", SQUARE).lines()).containsExactly("b,a,v", "1,0.25,1.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            linear                             | 32
            cubic,nearest,linear               | 22
            'cubic;nearest;linear'             | 22
            'tensor:axes=cubic;nearest;linear' | 22
            Cubic,height=nearest               | 22
            height=nearest                     | 28
            """)
    void eachAxisMayHaveItsOwnRule(String rules, double thrust) {
        assertThat(ok("lookup table.csv --at 2,12,3 -m " + rules).numbers(3)[0]).isCloseTo(thrust, within(1e-13));
    }

    @Test
    void eachAxisMayHaveItsOwnExtrapolation() throws IOException {
        assertThat(ok("lookup - -y u --at 2,4 --outside linear", SQUARE).lines())
                .endsWith("2,4,24");
        assertThat(ok("lookup - -y u --at 2,4 --outside linear,clamp", SQUARE).lines())
                .endsWith("2,4,22");
        assertThat(ok("lookup - -y u --at 2,4 --outside clamp,b=nan", SQUARE).lines())
                .endsWith("2,4,NaN");
        write("at.csv", "b,a\n1,\n1,5\n7,0\n");
        assertThat(badData("lookup - --at-file at.csv --outside a=clamp", SQUARE))
                .contains("at.csv, line 4", "b = 7", "0 to 2");
        assertThat(ok("lookup - --at-file at.csv --outside clamp", SQUARE).lines())
                .contains(",1,,", "5,1,11,3");
    }

    @Test
    void aSavedTableGivesTheSameRows() {
        String points = " --at 25,85,60 --at 60,85,60";
        Run fitted = ok("lookup examples/air.csv -m cubic --outside temperature=linear --save air.json" + points);

        assertThat(ok("lookup air.json" + points).out()).isEqualTo(fitted.out());
        assertThat(ok("lookup air.json -y MOISTURE" + points).column(3)).isEqualTo(fitted.column(4));
        assertThat(badData("lookup air.json --outside error" + points, "")).contains("temperature = 60");
        assertThat(badData("lookup air.json -y mass", "")).contains("density or moisture");
        assertThat(badUsage("lookup air.json --period humidity=200")).contains("--period does not apply");
        assertThat(badData("eval air.json", "")).contains("2 lookup tables", "batten lookup");
        assertThat(badData("plot air.json", "")).contains("batten lookup");
    }

    @Test
    void missingAndRepeatedNodesAreRefusedWithTheirCoordinates() throws IOException {
        String table = read("table.csv");
        assertThat(badData("lookup -", table.replace("3,25,2,98\n", "")))
                .contains("mach = 3, height = 25, load = 2 is missing");
        assertThat(badData("lookup -", table.replace("3,25,2,98", "3,25,2,")))
                .contains("line 44", "no thrust at mach = 3, height = 25, load = 2");
        assertThat(badData("lookup -", table + "3,25,2,98\n"))
                .contains("lines 44 and 66", "mach = 3, height = 25, load = 2 is repeated");
        assertThat(badData("lookup -", table.replace("3,25,2,98", "3,52,2,98")))
                .contains("line 44: height = 52 is on only 1 row");
        assertThat(ok("lookup - --ties mean --at 3,25,2", table + "3,25,2,100\n")
                        .lines())
                .endsWith("3,25,2,99");
    }

    @Test
    void scatteredRowsAreRefusedWithoutMakingTheirNodes() {
        String rows =
                IntStream.range(0, 2000).mapToObj(i -> (i + ",").repeat(8) + i).collect(Collectors.joining("\n"));

        assertThat(badData("lookup - -x 1,2,3,4,5,6,7,8", rows)).contains("column 8 = 1 is missing", "2000 rows");
    }

    @Test
    void aFileOfPointsIsMatchedByNameOrHasNoHeader() throws IOException {
        write("bare.csv", "0.5,1\n");
        write("other.csv", "b,alpha\n1,0.5\n");
        write("short.csv", "0.5\n");

        assertThat(ok("lookup - --at-file bare.csv", SQUARE).lines()).endsWith("0.5,1,6,2");
        assertThat(badData("lookup - --at-file other.csv", SQUARE)).contains("other.csv", "no column \"a\"");
        assertThat(badData("lookup - --at-file short.csv", SQUARE)).contains("short.csv", "a and b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -m pchip                  | order of its axes
            -m qubic                  | Did you mean "cubic"
            -m cubic,linear           | does not suit the axes, mach, height and load
            -m speed=cubic            | no axis "speed"
            --outside clamp,far,nan   | cannot be "far"
            --at 1,20                 | does not suit the axes
            --at mach=1,mach=2,load=1 | names mach twice
            --at 1,high,2             | cannot be "high"
            --period 360              | such as lon=360
            --period mach=-5          | positive
            -x mach,load -y load      | named twice
            """)
    void aSlipIsNamed(String options, String message) {
        assertThat(badUsage("lookup table.csv " + options)).contains(message);
    }

    @Test
    void anAxisMayHoldDates() {
        String table = "day,depth,t\n2020-01-01,0,0\n2020-01-03,0,2\n2020-01-01,1,4\n2020-01-03,1,6\n";

        assertThat(ok("lookup - --at 2020-01-02,0.5", table).lines()).endsWith("2020-01-02,0.5,3");
        assertThat(ok("lookup - --at 2020-01-08,0 --period day=4d", table).lines())
                .endsWith("2020-01-08,0,1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lookup -m linear", "lookup -m cubic", "surface -m bilinear", "surface"})
    void aPeriodClosesAndWrapsItsOwnAxisAlone(String command) throws IOException {
        String run = command + " longitude.csv --period lon=360 --at-file ";
        write("north.csv", "lon,lat\n-45,40\n315,30\n");

        assertThat(ok(run + "longitude-at.csv").numbers(2)).containsExactly(10, 20);
        assertThat(badData(run + "north.csv", "")).contains("lat = 40 is outside");
        Run clamped = ok(run + "north.csv --outside clamp --save globe.json");
        assertThat(clamped.numbers(2)[0]).isEqualTo(clamped.numbers(2)[1]).isStrictlyBetween(10.0, 20.0);
        assertThat(clamped.err()).isEmpty();
        assertThat(ok(command.split(" ", -1)[0] + " globe.json --at-file north.csv")
                        .out())
                .isEqualTo(clamped.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lookup", "surface"})
    void aSeamThatDoesNotCloseIsNeverSilent(String command) {
        String run = command + " longitude.csv --at-file longitude-at.csv ";

        assertThat(ok(run + "--outside periodic").err()).contains("wraps lon from 270 back to 0", "--period lon=P");
        assertThat(badData(run + "--period lon=270", "")).contains("10 at lon = 0, lat = -30 and 20 at lon = 270");
        assertThat(badData(run + "--period lon=180", "")).contains("more than its period of 180");
    }

    /** Through 10, 20, 30, 20 the periodic cubic is flat at 0 and has the slope 1/6 at 90, so at 45 it is 15 − 90/48. */
    @Test
    void aClosedSurfaceIsRefinedSavedAndDrawnOverItsWholePeriod() {
        Run run = ok("surface longitude.csv --period lon=360 --points 9x2 --digits 9 --save globe.json");

        assertThat(run.lines()).contains("lon,lat,z", "45,30,13.125", "315,-30,13.125", "360,30,10");
        assertThat(ok("plot globe.json").out()).contains("<svg", ">lon<", ">350<");
        assertThat(ok("lookup globe.json --at -45,0 --digits 9").lines()).endsWith("-45,0,13.125");
    }

    @Test
    void methodsThatCannotCloseSaySo() {
        assertThat(badUsage("surface longitude.csv -m bicubic-smooth --period lon=360"))
                .contains("--period", "bilinear");
        assertThat(badData("lookup longitude.csv -m periodic,linear", "")).contains("lon is periodic", "--period");
    }
}
