package dev.batten.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.cli.command.Command;
import dev.batten.cli.console.Console;
import dev.batten.cli.console.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Help, mistakes in a command line, and failures of the surroundings. */
class UsageTest extends Sandbox {
    static Stream<String> commands() {
        return Commands.ALL.stream().map(Command::name);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandsHelpHasAnExampleThatRuns(String name) {
        Command<?> command = Commands.named(name);
        Run help = ok(name + " --help");
        assertThat(help.out())
                .contains("batten " + command.synopsis().example())
                .isEqualTo(ok("help " + name).out());
        command.allFlags().forEach(flag -> assertThat(help.out()).contains(flag.toString()));
        assertThat(ok("--help").out()).contains("  " + name + " ");
        ok(command.synopsis().example());
    }

    @Test
    void printsItsVersionAndCompletions() {
        assertThat(ok("--version").out()).matches("batten \\d+\\.\\d+\\.\\d+\\S*\n");
        assertThat(ok("completion").out()).contains("complete -F", "--max-gap", "pchip", "clamp");
        assertThat(run("", "").status()).isEqualTo(2);
    }

    @Test
    void listsTheMethodsAndTheirOptions() {
        assertThat(ok("methods").column(0))
                .containsAll(Methods.catalogue().stream().map(MethodInfo::name).toList())
                .contains("bicubic");
        assertThat(ok("methods cubic").out()).contains("ends=", "natural", "C2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "evaluate a.csv | is not a command",
                "eval | needs a file",
                "eval a.csv b.csv | one word too many",
                "eval a.csv --stpe 1 | Did you mean --step",
                "integrate a.csv --step 1 | --step does not apply to integrate",
                "eval a.csv --step | --step needs a value",
                "eval a.csv -m cubic -m pchip | -m is given twice",
                "eval a.csv -m pchp | Did you mean \"pchip\"",
                "eval a.csv -m bicubic | for surfaces",
                "methods pchp | pchip",
                "eval a.csv --at 1 --points 3 | exclude each other",
                "eval a.csv --at 1 --from 3 | --from does not apply",
                "eval a.csv --points 1 | --points cannot be",
                "eval a.csv -d -1 | -d cannot be",
                "eval a.csv --digits 0 | --digits cannot be",
                "eval a.csv --outside wrap | clamp, linear, extend or periodic",
                "eval a.csv -o out.xlsx | as CSV",
                "eval examples/co2.csv --at 5 | takes a date",
                "eval examples/co2.csv --step 1.5mo | whole number of months",
                "eval examples/pressure.csv --step 1d | without a unit",
                "eval examples/pressure.csv --step 0 | positive",
                "eval examples/pressure.csv --step 1e-300 | too small",
                "eval examples/pressure.csv --at 0x1p3 | --at cannot be",
                "eval examples/pressure.csv --at NaN | --at cannot be",
                "eval examples/pressure.csv --from 9 --to 1 | Swap",
                "eval examples/pressure.csv --encoding klingon | --encoding cannot be",
                "eval examples/pressure.csv --separator x | --separator",
                "eval examples/pressure.csv -o examples/pressure.csv | would replace the input",
                "eval examples/airquality.csv --slopes wind | one for each"
            })
    void aMistakeIsOneLineAndStatusTwo(String line, String expected) {
        assertThat(badUsage(line)).contains(expected);
    }

    @Test
    void optionsMayBeJoinedToTheirValues() {
        assertThat(ok("eval --method=pchip --at=-1,5 -d1 --outside=linear -- examples/pressure.csv")
                        .out())
                .isEqualTo(ok("eval examples/pressure.csv -m pchip --at -1,5 -d 1 --outside linear")
                        .out());
    }

    @Test
    void aMissingFileIsNamed() {
        assertThat(badData("eval nowhere.csv", "")).contains("nowhere.csv", "no such file");
        assertThat(badData("eval examples", "")).contains("directory");
        assertThat(badData("eval examples/co2.csv -o no/where.csv", "")).contains("no/where.csv", "does not exist");
    }

    @Test
    void anAtSignIsPartOfAFileName() throws IOException {
        write("@t", "0,0\n1,1\n");
        write("t", "--help");
        assertThat(ok("eval @t --at 1").lines()).endsWith("1,1");
    }

    @Test
    void aFailedRunLeavesTheOldOutputWhole() throws IOException {
        write("out.csv", "precious");
        badData("eval examples/pressure.csv --at 999 -o out.csv", "");
        badData("fit examples/mcycle.csv -o out.csv", "");
        assertThat(read("out.csv")).isEqualTo("precious");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(2);
        }
        assertThat(ok("eval examples/pressure.csv --at 0 -o out.csv").out()).isEmpty();
        assertThat(read("out.csv")).isEqualTo("temperature,pressure\n0,0.0002\n");
    }

    @Test
    void aClosedPipeEndsAnEndlessTableQuietly() {
        Run run = failingToWrite(new IOException("Broken pipe"));
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aFullDiskIsAnError() {
        assertThat(failingToWrite(new IOException("No space left on device")).refusal(1))
                .contains("No space");
    }

    private Run failingToWrite(IOException failure) {
        var out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw failure;
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                throw failure;
            }
        };
        return run(folder, new byte[0], out, words("eval examples/pressure.csv -m pchip --points 1e12"));
    }

    @Test
    void progressAppearsOnATerminalAndIsErased() throws InterruptedException {
        var painted = new CountDownLatch(1);
        var screen = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                painted.countDown();
            }
        };
        var console = new Console(folder, System.in, screen, new PrintStream(screen, false, UTF_8), false, true);
        try (var progress = new Progress(console)) {
            progress.begin("writing", 8);
            progress.reach(2);
            assertThat(painted.await(1, TimeUnit.MINUTES)).isTrue();
        }
        assertThat(screen.toString(UTF_8)).contains("writing, 25%").containsPattern("\r +\r$");
    }

    @Test
    void anEndConditionIsNoMethod() {
        for (String ends : new String[] {"natural", "not-a-knot", "periodic"}) {
            assertThat(badUsage("eval - -m " + ends)).contains("-m cubic:ends=" + ends);
            ok("eval - -m cubic:ends=" + ends, "0,0\n1,1\n2,0\n");
        }
    }
}
