package dev.batten.bench;

import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.function.Spline;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Prints the heap that a fit keeps for each sample, its search index included. Run it with -XX:+UseSerialGC. */
public final class Footprint {
    private static final int SAMPLES = 1_000_000;

    private Footprint() {}

    public static void main(String[] arguments) {
        double[] x = Data.mesh(SAMPLES, 1);
        double[] y = Data.convex(x);
        for (String spec : List.of("linear", "cubic", "monotone", "rational-quadratic", "manni", "bspline:degree=5")) {
            report(spec, () -> {
                Spline spline = Methods.parse(spec).fit(x, y);
                return List.of(spline, Data.afterIndexing(spline));
            });
        }
        double[] lines = Data.mesh(1_000, 1);
        report("bicubic", () -> Methods.bicubic().fit(Grid.of(lines, lines, Data.waves(lines, lines))));
        LookupWorkloads.Table table = new LookupWorkloads.Table(100, 3, 0);
        report("tensor:axes=cubic", () -> table.fit(LookupWorkloads.method("cubic")));
    }

    private static void report(String name, Supplier<Object> fit) {
        long before = liveBytes();
        Object kept = fit.get();
        try {
            System.out.printf(Locale.ROOT, "%-20s %.0f bytes%n", name, (liveBytes() - before) / (double) SAMPLES);
        } finally {
            // The supplier holds the data, which were counted before.
            Reference.reachabilityFence(List.of(kept, fit));
        }
    }

    static long liveBytes() {
        // The serial collector leaves some dead objects in place until every fourth full collection.
        for (int round = 0; round < 4; round++) {
            ManagementFactory.getMemoryMXBean().gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
