package dev.batten.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.Methods;
import dev.batten.function.Spline;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Prints each method's error in gaps cut into series, over that of lines. A line of input is a name and its values. */
public final class GapAccuracy {
    private static final int ROUNDS = 200;

    private GapAccuracy() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println("| Series | `pchip` | `cubic` | `auto` |\n| --- | ---: | ---: | ---: |");
        List<String> lines = new String(System.in.readAllBytes(), UTF_8).lines().toList();
        double logs = 0;
        for (String line : lines) {
            String[] words = line.strip().split(" ", -1);
            double[] y = Arrays.stream(words)
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double linear = error("linear", y);
            double pchip = error("pchip", y) / linear;
            double cubic = error("cubic", y) / linear;
            double auto = error("auto", y) / linear;
            logs += Math.log(auto / Math.min(1, Math.min(pchip, cubic)));
            System.out.printf(Locale.ROOT, "| `%s` | %.2f | %.2f | %.2f |%n", words[0], pchip, cubic, auto);
        }
        System.out.printf(
                Locale.ROOT,
                "auto over the best of the three, as a geometric mean: %.3f%n",
                Math.exp(logs / lines.size()));
    }

    /** Every method meets the same gaps, of 1 to 8 samples. */
    private static double error(String spec, double[] y) {
        SplittableRandom random = new SplittableRandom(1);
        double squares = 0;
        for (int round = 0; round < ROUNDS; round++) {
            boolean[] cut = new boolean[y.length];
            for (int i = random.nextInt(2, 14); i < y.length - 10; i += random.nextInt(12, 36)) {
                Arrays.fill(cut, i, i + random.nextInt(1, 9), true);
            }
            double[] x = IntStream.range(0, y.length)
                    .filter(i -> !cut[i])
                    .asDoubleStream()
                    .toArray();
            Spline spline = Methods.parse(spec)
                    .fit(x, Arrays.stream(x).map(at -> y[(int) at]).toArray());
            squares += IntStream.range(0, y.length)
                    .mapToDouble(i -> Math.pow(spline.value(i) - y[i], 2))
                    .sum();
        }
        return Math.sqrt(squares);
    }
}
