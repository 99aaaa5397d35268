package dev.batten.bench.smoothing;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.PenalisedMethod;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Prints what each variant of {@code smooth} costs a sample, with its band, on up to 10⁶. Run it with -Xmx1g. */
public final class Scale {
    private static final List<String> SPECS = List.of(
            "smooth",
            "smooth:by=reml",
            "smooth:outliers=resist",
            "smooth:noise=correlated",
            "smooth:period=" + 2 * Math.PI,
            "smooth:degree=5");

    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private Scale() {}

    /** Takes specs, or nothing for each key on its own. */
    public static void main(String[] specs) {
        System.out.println("| Spec | µs a sample, 10⁴ | 10⁵ | 10⁶ | Its band, 10⁶ |");
        System.out.println("| --- ".repeat(5) + "|");
        for (String spec : specs.length > 0 ? List.of(specs) : SPECS) {
            PenalisedMethod method = (PenalisedMethod) Methods.parse(spec);
            method.smooth(samples(10_000, spec));
            StringBuilder line = new StringBuilder("| `" + spec + "` |");
            for (int n = 10_000; n <= 1_000_000; n *= 10) {
                Samples samples = samples(n, spec);
                long start = CLOCK.getCurrentThreadCpuTime();
                PenalisedFit fit = method.smooth(samples);
                line.append(since(start, n));
                if (n == 1_000_000) {
                    start = CLOCK.getCurrentThreadCpuTime();
                    line.append(fit.band().isPresent() ? since(start, n) : " none |");
                }
            }
            System.out.println(line);
        }
    }

    private static String since(long start, int n) {
        return String.format(Locale.ROOT, " %.2f |", (CLOCK.getCurrentThreadCpuTime() - start) / 1e3 / n);
    }

    /** A sine over ten periods at uneven x, with noise 0.1 of the kind that the spec is for. */
    private static Samples samples(int n, String spec) {
        SplittableRandom random = new SplittableRandom(1);
        double phi = spec.contains("correlated") ? 0.6 : 0;
        double wild = spec.contains("resist") ? 0.05 : 0;
        double[] x = new double[n];
        double[] y = new double[n];
        double error = 0;
        for (int i = 0; i < n; i++) {
            x[i] = 20 * Math.PI * (i + random.nextDouble(0.9)) / n;
            error = phi * error + Math.sqrt(1 - phi * phi) * random.nextGaussian();
            y[i] = Math.sin(x[i]) + 0.1 * (random.nextDouble() < wild ? random.nextDouble(5, 20) : error);
        }
        return Samples.of(x, y);
    }
}
