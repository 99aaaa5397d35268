package dev.batten.bench;

import dev.batten.bench.ScatteredWorkloads.Sample;
import dev.batten.surface.Surface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Prints a thousand times the root mean square error inside the hull on Franke's function, as the median of three
 * samples. It writes the samples to the folder named, where {@code peers/scattered-accuracy.py} reads them.
 */
public final class ScatteredAccuracy {
    private static final int TRACKED = 3_000;
    private static final int TRACKS = 12;

    private ScatteredAccuracy() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (String spec : List.of("smooth", "thin-plate", "linear")) {
            StringBuilder row = new StringBuilder("| `" + spec + "` |");
            for (double noise : new double[] {0, ScatteredWorkloads.NOISE}) {
                for (int count : new int[] {100, 1_000, 10_000, TRACKED}) {
                    boolean serves = !spec.equals("thin-plate") || (count <= TRACKED && noise == 0);
                    row.append(
                            serves ? String.format(Locale.ROOT, " %.2g |", median(spec, count, noise, folder)) : " |");
                }
            }
            System.out.println(row);
        }
    }

    private static double median(String spec, int count, double noise, Path folder) throws IOException {
        double[] errors = new double[3];
        for (int seed = 0; seed < errors.length; seed++) {
            Sample sample = count == TRACKED ? tracks(noise, seed) : Sample.random(count, noise, seed);
            Files.write(
                    folder.resolve(count + "-" + noise + "-" + seed + ".txt"),
                    IntStream.range(0, count)
                            .mapToObj(k -> sample.x[k] + " " + sample.y[k] + " " + sample.z[k])
                            .toList());
            errors[seed] = 1000 * error(sample.fit(spec));
        }
        Arrays.sort(errors);
        return errors[1];
    }

    /** Evenly spaced tracks along y, which wind a little. */
    private static Sample tracks(double noise, int seed) {
        Random random = new Random(seed);
        double[] y = random.doubles(TRACKED).toArray();
        double[] x = new double[TRACKED];
        Arrays.setAll(x, k -> (k % TRACKS + 0.5) / TRACKS + 0.02 * Math.sin(5 * y[k] + k % TRACKS));
        return new Sample(x, y, noise, random);
    }

    private static double error(Surface surface) {
        double[] lines = Data.evenly(0, 1, 101);
        double sum = 0;
        int count = 0;
        for (double x : lines) {
            for (double y : lines) {
                if (surface.covers(x, y)) {
                    sum += Math.pow(surface.value(x, y) - ScatteredWorkloads.franke(x, y), 2);
                    count++;
                }
            }
        }
        return Math.sqrt(sum / count);
    }
}
