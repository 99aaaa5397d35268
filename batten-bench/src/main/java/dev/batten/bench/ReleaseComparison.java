package dev.batten.bench;

import static dev.batten.bench.Comparison.PASSES;
import static dev.batten.bench.Comparison.rounded;

import dev.batten.bench.Workloads.Member;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;

/** Times the same workloads on this build and on a released core, in JVMs that take turns, and prints the ratios. */
public final class ReleaseComparison {
    private static final String CLASS_PATH = "java.class.path";

    private ReleaseComparison() {}

    /** Takes the released core's jar, and then the workloads or groups to run. */
    public static void main(String[] arguments) throws RunnerException {
        if (arguments.length < 2 || !Files.isRegularFile(Path.of(arguments[0]))) {
            throw new IllegalArgumentException("Give a released jar of batten-core, and then the workloads.");
        }
        List<Workload> workloads = Workloads.select(List.of(arguments).subList(1, arguments.length)).stream()
                .map(Member::workload)
                .toList();
        String currentPath = System.getProperty(CLASS_PATH);
        String releasedPath = arguments[0] + File.pathSeparator + currentPath;
        double[][] current = new double[workloads.size()][PASSES];
        double[][] released = new double[workloads.size()][PASSES];
        for (int pass = 0; pass < PASSES; pass++) {
            for (int w = 0; w < workloads.size(); w++) {
                Workload workload = workloads.get(w);
                System.err.println("Pass " + (pass + 1) + " of " + PASSES + ": " + workload.key());
                // Neither always goes first, so that a drift in the machine's speed favours neither.
                if (pass % 2 == 0) {
                    released[w][pass] = time(workload, releasedPath);
                    current[w][pass] = time(workload, currentPath);
                } else {
                    current[w][pass] = time(workload, currentPath);
                    released[w][pass] = time(workload, releasedPath);
                }
            }
        }
        System.out.println("| Workload | New, ns | Released, ns | New/released | In each pass |");
        System.out.println("| --- | ---: | ---: | ---: | --- |");
        for (int w = 0; w < workloads.size(); w++) {
            System.out.println(row(workloads.get(w), current[w], released[w]));
        }
    }

    /** JMH gives a fork the class path that this property holds. */
    private static double time(Workload workload, String classPath) throws RunnerException {
        System.setProperty(CLASS_PATH, classPath);
        return Comparison.timeInJmh(Contest.BATTEN, workload);
    }

    private static String row(Workload workload, double[] current, double[] released) {
        double items = workload.contest().get().items;
        double now = Arrays.stream(current).min().orElseThrow() / items;
        double then = Arrays.stream(released).min().orElseThrow() / items;
        String passes = IntStream.range(0, PASSES)
                .mapToObj(pass -> ratio(current[pass], released[pass]))
                .collect(Collectors.joining(", "));
        return "| " + String.join(" | ", workload.title(), rounded(now), rounded(then), ratio(now, then), passes)
                + " |";
    }

    private static String ratio(double current, double released) {
        return String.format(Locale.ROOT, "%.2f", current / released);
    }
}
