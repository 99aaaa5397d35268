package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What -o keeps of the file that it replaces. */
@DisabledOnOs(OS.WINDOWS)
class OutputFileTest extends Sandbox {
    private static final String EVAL = "eval examples/pressure.csv -m linear --at 20";
    private static final String RESULT = "temperature,pressure\n20,0.0012\n";

    private void link(String text) throws IOException {
        write("a.csv", text);
        Files.createLink(folder.resolve("b.csv"), folder.resolve("a.csv"));
    }

    @Test
    void hardLinksStayOneFile() throws IOException {
        link("old\n".repeat(100));
        ok(EVAL + " -o a.csv");
        assertThat(read("b.csv")).isEqualTo(RESULT);
        assertThat(Files.isSameFile(folder.resolve("a.csv"), folder.resolve("b.csv")))
                .isTrue();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "b.csv", "examples");
    }

    @Test
    void aFailedRunLeavesALinkedFileWhole() throws IOException {
        link("precious");
        badData(EVAL + ",1e9 -o a.csv", "");
        assertThat(read("b.csv")).isEqualTo("precious");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "b.csv", "examples");
    }

    @Test
    void aLinkedInputIsFilledInPlace() throws IOException {
        link("x,y\n0,0\n1,\n2,4\n");
        ok("fill a.csv -m linear -o a.csv");
        assertThat(read("b.csv")).isEqualTo("x,y\n0,0\n1,2\n2,4\n");
    }

    @Test
    void twoResultsCannotGoToTwoNamesOfOneFile() throws IOException {
        link("precious");
        assertThat(badUsage("surface examples/volcano.csv -o a.csv --save b.csv"))
                .contains("the same place");
        assertThat(read("a.csv")).isEqualTo("precious");
    }

    @Test
    void rootLeavesAFileToItsOwner() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"));
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        Files.setOwner(
                file, file.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        Files.setAttribute(file, "unix:gid", Files.getAttribute(file, "unix:uid"));
        Files.setAttribute(file, "unix:mode", 0b110_110_000);
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        ok(EVAL + " -o out.csv");
        assertThat(read("out.csv")).isEqualTo(RESULT);
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    }

    @Test
    void theNamesOfStandardOutputMeanTheStreamItself() {
        assertThat(ok(EVAL + " -o /dev/stdout").out()).isEqualTo(RESULT);
        assertThat(ok("fit examples/pressure.csv -m linear -o /dev/fd/1").out())
                .isEqualTo(ok("fit examples/pressure.csv -m linear -o -").out());
    }
}
