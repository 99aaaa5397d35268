package dev.batten.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What needs a process of its own: the heap, a real pipe, and the launcher. */
class ProcessTest extends Sandbox {
    private ProcessBuilder batten(String heap, String line) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, heap, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(words(line)));
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        // Java announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
        return builder;
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    @Test
    void runningOutOfHeapGivesTheRemedyAndKeepsTheOldOutput() throws Exception {
        write("large.csv", "1234567,1234567\n".repeat(1_000_000));
        write("out.csv", "precious");
        assertThat(finish(batten("-Xmx16m", "eval large.csv -o out.csv").start())
                        .refusal(1))
                .contains("-Xmx");
        assertThat(read("out.csv")).isEqualTo("precious");
    }

    @Test
    void aVastTableStreamsInASmallHeapUntilThePipeCloses() throws Exception {
        Process process = batten("-Xmx16m", "eval examples/pressure.csv -m pchip --points 1e11")
                .start();
        assertThat(process.getInputStream().readNBytes(1 << 20)).hasSize(1 << 20);
        process.getInputStream().close();
        assertThat(process.getErrorStream().readAllBytes()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    /** Maven and Java are stand-ins that show how they were called. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherBuildsWhenNeededAndPassesEverythingOn() throws Exception {
        Path checkout = Files.createDirectories(folder.resolve("a checkout"));
        Files.createDirectories(checkout.resolve("batten-cli/src/dist/bin"));
        for (String name : new String[] {"batten", "batten-cli/src/dist/bin/batten"}) {
            script(checkout.resolve(name), Files.readString(ROOT.resolve(name)));
        }
        Path source =
                Files.createDirectories(checkout.resolve("batten-io/src/main")).resolve("A.java");
        Files.createFile(source);
        Path bin = Files.createDirectories(folder.resolve("a jdk/bin"));
        script(bin.resolve("mvn"), "#!/bin/sh\necho maven ran; : > batten-cli/target/batten.jar\n");
        script(bin.resolve("java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"; exit 7\n");
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/batten"));

        var launcher = new ProcessBuilder(link.toString(), "eval", "my *.csv").directory(bin.toFile());
        launcher.environment().merge("PATH", bin.toString(), (old, first) -> first + ":" + old);
        launcher.environment().put("JAVA_HOME", bin.getParent().toString());
        launcher.environment().put("JAVA_OPTS", "-Xmx1g -Dall=*");
        Run first = finish(launcher.start());
        String jar =
                checkout.toRealPath().resolve("batten-cli/target/batten.jar").toString();
        assertThat(first.status()).isEqualTo(7);
        assertThat(first.err()).contains("maven ran");
        assertThat(first.lines())
                .doesNotContain("maven ran")
                .endsWith("-Xmx1g", "-Dall=*", "-jar", jar, "eval", "my *.csv");

        assertThat(finish(launcher.start()).err()).isEmpty();
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
        assertThat(finish(launcher.start()).err()).contains("maven ran");
    }

    private static void script(Path file, String text) throws IOException {
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }
}
