package dev.batten.bench;

import static dev.batten.bench.Contest.BATTEN;

import dev.batten.bench.Workloads.Member;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs Batten and its peers on the same data, checks that they agree, and prints times and ratios as a table. */
public final class Comparison {
    /** Passes minutes apart let each library meet a quiet moment on a shared machine. */
    static final int PASSES = Integer.getInteger("passes", 3);

    /** Where the peers find their inputs. A workload may keep files of its own there. */
    static final Path FOLDER = Path.of("target", "exchange");

    private final List<ExternalPeer> externals = new ArrayList<>();
    private final Set<String> libraries = new LinkedHashSet<>();

    private Comparison() {}

    /**
     * Takes the workloads or groups to run (default all), and each external peer as {@code group/name=command}. With
     * {@code --list} it only prints the workloads.
     */
    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Comparison comparison = new Comparison();
        List<String> names = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.contains("=")) {
                comparison.externals.add(ExternalPeer.parse(argument));
            } else {
                names.add(argument);
            }
        }
        if (names.remove("--list")) {
            for (Member member : Workloads.select(names)) {
                Workload workload = member.workload();
                System.out.printf("%-12s %-22s %s%n", member.group(), workload.key(), workload.title());
            }
        } else {
            Files.createDirectories(FOLDER);
            comparison.run(Workloads.select(names));
        }
    }

    private void run(List<Member> members) throws IOException, InterruptedException, RunnerException {
        Map<Workload, Map<String, Double>> best = new LinkedHashMap<>();
        for (int pass = 1; pass <= PASSES; pass++) {
            for (Member member : members) {
                System.err.println("Pass " + pass + " of " + PASSES + ": "
                        + member.workload().key());
                Map<String, Double> times = best.computeIfAbsent(member.workload(), first -> new LinkedHashMap<>());
                measure(member).forEach((library, time) -> times.merge(library, time, Math::min));
                libraries.addAll(times.keySet());
            }
        }
        System.out.println("| Workload | " + String.join(" | ", libraries) + " | Ratio | Target |");
        System.out.println("| --- |" + " ---: |".repeat(libraries.size() + 2));
        best.forEach((workload, times) -> System.out.println(row(workload, times)));
    }

    /** Returns each library's nanoseconds for an item. */
    private Map<String, Double> measure(Member member) throws IOException, InterruptedException, RunnerException {
        Workload workload = member.workload();
        Contest contest = workload.contest().get();
        double[] expected = contest.job(BATTEN).values();
        Map<String, Double> times = new LinkedHashMap<>();
        for (String library : contest.jobs.keySet()) {
            double[] actual =
                    library.equals(BATTEN) ? expected : contest.job(library).values();
            if (actual.length > 0) {
                contest.requireAgreement(library + " on " + workload.key(), expected, actual);
            }
            times.put(library, timeInJmh(library, workload, contest.jvmOptions) / contest.items);
        }
        ExternalPeer.writeInputs(FOLDER, contest);
        for (ExternalPeer peer : externals) {
            OptionalDouble time =
                    peer.group().equals(member.group()) ? peer.time(FOLDER, workload) : OptionalDouble.empty();
            if (time.isPresent()) {
                contest.requireAgreement(
                        peer.name() + " on " + workload.key(), expected, ExternalPeer.readValues(FOLDER));
                times.put(peer.name(), time.getAsDouble() / contest.items);
            }
        }
        return times;
    }

    /** Returns the best iteration's mean, which is what the external peers print. */
    static double timeInJmh(String library, Workload workload, String... jvmOptions) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(WorkloadBenchmark.class.getName())
                .param("library", library)
                .param("workload", workload.key())
                .jvmArgsAppend(jvmOptions)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build();
        return new Runner(options)
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }

    private String row(Workload workload, Map<String, Double> times) {
        StringJoiner row = new StringJoiner(" | ", "| ", " |").add(workload.title());
        List<Double> peers = new ArrayList<>();
        for (String library : libraries) {
            Double time = times.get(library);
            row.add(time == null ? "" : rounded(time));
            if (time != null && !library.equals(BATTEN)) {
                peers.add(time);
            }
        }
        double ratio = peers.isEmpty() ? Double.NaN : Collections.min(peers) / times.getOrDefault(BATTEN, Double.NaN);
        row.add(peers.isEmpty() ? "" : "**" + rounded(ratio) + "×**");
        return row.add(rounded(workload.target()) + "×" + (ratio < workload.target() ? ", missed" : ""))
                .toString();
    }

    static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
