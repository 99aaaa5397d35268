package dev.batten.bench;

import dev.batten.bench.ScatteredWorkloads.Sample;
import dev.batten.surface.Surface;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Locale;

/**
 * Prints the processor time of scattered fits and queries from 10⁵ to 10⁶ noisy points, and the heap that a surface
 * keeps. Run it with -XX:+UseSerialGC; with -Xmx it shows that the fits need no more than that.
 */
public final class ScatteredScaling {
    private static final int ROUNDS = 3;

    private ScatteredScaling() {}

    public static void main(String[] arguments) {
        Sample at = Sample.inner(200_000);
        System.out.println(
                "| Method | Points | Fit, s | Query, ns | Kept, bytes a point |\n| --- | --- | --- | --- | --- |");
        for (String spec : List.of("smooth", "linear", "nearest")) {
            for (int count : new int[] {100_000, 300_000, 1_000_000}) {
                Sample sample = Sample.random(count, ScatteredWorkloads.NOISE, 1);
                double fit = least(() -> sample.fit(spec));
                long before = Footprint.liveBytes();
                Surface surface = sample.fit(spec);
                double query = least(() -> surface.values(at.x, at.y)) / at.x.length;
                double kept = (liveBytesWith(sample, surface) - before) / (double) count;
                System.out.printf(
                        Locale.ROOT, "| `%s` | %d | %.2f | %.0f | %.1f |%n", spec, count, fit / 1e9, query, kept);
            }
        }
    }

    private static long liveBytesWith(Sample sample, Surface surface) {
        try {
            return Footprint.liveBytes();
        } finally {
            Reference.reachabilityFence(List.of(sample, surface));
        }
    }

    private static double least(Runnable job) {
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            job.run();
            least = Math.min(
                    least, (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start));
        }
        return least;
    }
}
