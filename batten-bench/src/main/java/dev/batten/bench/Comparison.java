package dev.batten.bench;

import static dev.batten.bench.WorkloadBenchmark.BATTEN;
import static dev.batten.bench.WorkloadBenchmark.COMMONS_MATH;
import static dev.batten.bench.WorkloadBenchmark.HIPPARCHUS;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs Batten and its peers on the same data, checks that they agree, and prints times and ratios as a table. */
public final class Comparison {
    /** Passes minutes apart let each library meet a quiet moment on a shared machine. */
    private static final int PASSES = 3;

    private static final Path FOLDER = Path.of("target", "exchange");

    private final List<ExternalPeer> externals = new ArrayList<>();
    private final List<String> libraries = new ArrayList<>(List.of(BATTEN, COMMONS_MATH, HIPPARCHUS));

    private Comparison() {}

    /** Takes the keys of the workloads to run (default all), and each external peer as {@code name=command}. */
    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Comparison comparison = new Comparison();
        List<Workload> workloads = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.contains("=")) {
                ExternalPeer peer = ExternalPeer.parse(argument);
                comparison.externals.add(peer);
                comparison.libraries.add(peer.name());
            } else {
                workloads.add(Workload.valueOf(argument.toUpperCase(Locale.ROOT)));
            }
        }
        Files.createDirectories(FOLDER);
        comparison.run(workloads.isEmpty() ? List.of(Workload.values()) : workloads);
    }

    private void run(List<Workload> workloads) throws IOException, InterruptedException, RunnerException {
        Map<Workload, Map<String, Double>> best = new LinkedHashMap<>();
        for (int pass = 1; pass <= PASSES; pass++) {
            for (Workload workload : workloads) {
                System.err.println("Pass " + pass + " of " + PASSES + ": " + workload.key());
                Map<String, Double> times = best.computeIfAbsent(workload, first -> new HashMap<>());
                measure(new Inputs(workload)).forEach((library, time) -> times.merge(library, time, Math::min));
            }
        }
        System.out.println("| Workload | " + String.join(" | ", libraries) + " | Ratio | Target |");
        System.out.println("| --- |" + " ---: |".repeat(libraries.size() + 2));
        best.forEach((workload, times) -> System.out.println(row(new Inputs(workload), times)));
    }

    private Map<String, Double> measure(Inputs inputs) throws IOException, InterruptedException, RunnerException {
        Workload workload = inputs.workload;
        double[] expected = BattenJobs.of(inputs).values();
        Map<String, Double> times = new HashMap<>();
        times.put(BATTEN, timeInJmh(BATTEN, workload));
        for (String library : JavaPeer.serves(workload) ? List.of(COMMONS_MATH, HIPPARCHUS) : List.<String>of()) {
            // Their bicubic takes its slopes from differences, so it is another surface.
            if (!workload.isSurface()) {
                requireAgreement(
                        library,
                        inputs,
                        expected,
                        WorkloadBenchmark.job(library, inputs).values());
            }
            times.put(library, timeInJmh(library, workload));
        }
        ExternalPeer.writeInputs(FOLDER, inputs);
        for (ExternalPeer peer : externals) {
            OptionalDouble time = peer.time(FOLDER, workload);
            if (time.isPresent()) {
                requireAgreement(peer.name(), inputs, expected, ExternalPeer.readValues(FOLDER));
                times.put(peer.name(), time.getAsDouble());
            }
        }
        return times;
    }

    /** Returns the best iteration's mean, which is what the external peers print. */
    private static double timeInJmh(String library, Workload workload) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(WorkloadBenchmark.class.getName())
                .param("library", library)
                .param("workload", workload.name())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build();
        return new Runner(options)
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }

    private static void requireAgreement(String library, Inputs inputs, double[] expected, double[] actual) {
        for (int k = 0; k < expected.length; k++) {
            if (inputs.isFarFromEnds(k) && !(Math.abs(expected[k] - actual[k]) <= inputs.workload.tolerance())) {
                throw new IllegalStateException("On " + inputs.workload.key() + ", result " + k + " is " + expected[k]
                        + " from Batten but " + actual[k] + " from " + library);
            }
        }
    }

    private String row(Inputs inputs, Map<String, Double> times) {
        StringJoiner row = new StringJoiner(" | ", "| ", " |").add(inputs.workload.title);
        List<Double> peers = new ArrayList<>();
        for (String library : libraries) {
            Double time = times.get(library);
            row.add(time == null ? "" : rounded(time / inputs.items()));
            if (time != null && !library.equals(BATTEN)) {
                peers.add(time);
            }
        }
        double ratio = peers.isEmpty() ? Double.NaN : Collections.min(peers) / times.getOrDefault(BATTEN, Double.NaN);
        row.add(peers.isEmpty() ? "" : "**" + rounded(ratio) + "×**");
        return row.add(rounded(inputs.workload.target) + "×" + (ratio < inputs.workload.target ? ", missed" : ""))
                .toString();
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
