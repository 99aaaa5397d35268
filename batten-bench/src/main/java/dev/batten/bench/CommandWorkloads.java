package dev.batten.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The batten command from file to file, as a whole process. Its peer is timed with its start-up too. */
final class CommandWorkloads {
    private static final int ROWS = 2_000_000;

    /** The peer's spline has other ends, whose effect has died out after so many results. */
    private static final int MARGIN = 50;

    private CommandWorkloads() {}

    static List<Workload> all() {
        return List.of(
                new Workload(
                        "command_cubic",
                        "`batten eval -m cubic --step 0.5`, 2·10⁶ rows, file to file",
                        1.5,
                        CommandWorkloads::cubic),
                new Workload(
                        "command_auto", "the same with the default method, on noisy rows", 1, CommandWorkloads::auto));
    }

    private static Contest cubic() {
        Path rows = rows("command_cubic", 0);
        int results = (int) (lastX(rows) / 0.5);
        return new Contest(ROWS, () -> new Job<>(() -> eval(rows, "-m", "cubic"), CommandWorkloads::values))
                .comparedWhere(k -> k > MARGIN && k < results - MARGIN);
    }

    /** The default is another curve than the peer's cubic, so the results agree in their number alone. */
    private static Contest auto() {
        Path rows = rows("command_auto", 0.1);
        return new Contest(ROWS, () -> new Job<>(() -> eval(rows), CommandWorkloads::values)).comparedWhere(k -> false);
    }

    /** Writes a wave with four decimals, at gaps drawn evenly from 0.1 to 1.1. */
    private static Path rows(String key, double noise) {
        Path file = Comparison.FOLDER.resolve(key + ".csv");
        var random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("x,y\n");
            double x = 0;
            for (int row = 0; row < ROWS; row++) {
                out.write(
                        fourDecimals(x) + "," + fourDecimals(Math.sin(x / 10) + noise * random.nextGaussian()) + "\n");
                x += random.nextDouble(0.1, 1.1);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private static String fourDecimals(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e4), 4).toPlainString();
    }

    private static double lastX(Path rows) {
        double[] x = column(rows, 0);
        return x[x.length - 1];
    }

    private static Path eval(Path rows, String... options) {
        Path results = Comparison.FOLDER.resolve("results.csv");
        List<String> words = new ArrayList<>(List.of("../batten", "eval", rows.toString(), "--step", "0.5"));
        words.addAll(List.of(options));
        words.addAll(List.of("-o", results.toString()));
        try {
            Process process =
                    new ProcessBuilder(words).redirectErrorStream(true).start();
            byte[] said = process.getInputStream().readAllBytes();
            if (process.waitFor() != 0) {
                throw new IOException(new String(said, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
        return results;
    }

    private static double[] values(Path results) {
        return column(results, 1);
    }

    private static double[] column(Path file, int index) {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.split(",", 2)[index]))
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
