package dev.batten.bench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** A workload's data, each Java library's way through it, and how closely their results must agree. */
final class Contest {
    static final String BATTEN = "Batten";
    static final String COMMONS_MATH = "Commons Math";
    static final String HIPPARCHUS = "Hipparchus";

    /** The number of samples or queries by which a time is divided. */
    final int items;

    /** The arrays that peers in other languages read, by name. */
    final Map<String, double[]> inputs = new LinkedHashMap<>();

    /** Batten's job, and then those of the Java peers. */
    final Map<String, Supplier<Job<?>>> jobs = new LinkedHashMap<>();

    /** Options for the JVM of every Java library. */
    String[] jvmOptions = {};

    private double tolerance = 1e-9;
    private IntPredicate compared = k -> true;

    Contest(int items, Supplier<Job<?>> batten) {
        this.items = items;
        jobs.put(BATTEN, batten);
    }

    Contest input(String name, double... numbers) {
        inputs.put(name, numbers);
        return this;
    }

    Contest javaPeer(String library, Supplier<Job<?>> job) {
        jobs.put(library, job);
        return this;
    }

    Contest jvmOptions(String... options) {
        jvmOptions = options;
        return this;
    }

    /** Sets how far a peer's results may lie from Batten's, in place of 1e-9. */
    Contest tolerance(double absolute) {
        tolerance = absolute;
        return this;
    }

    /** Compares only the results with these indices. */
    Contest comparedWhere(IntPredicate index) {
        compared = index;
        return this;
    }

    Job<?> job(String library) {
        Supplier<Job<?>> job = jobs.get(library);
        if (job == null) {
            throw new IllegalArgumentException(library + " is not among this workload's libraries " + jobs.keySet());
        }
        return job.get();
    }

    /** Fails unless a peer, which the description names with the workload, gave Batten's results. */
    void requireAgreement(String description, double[] expected, double[] actual) {
        if (actual.length != expected.length) {
            throw new IllegalStateException(
                    description + " gave " + actual.length + " results, but Batten " + expected.length);
        }
        for (int k = 0; k < expected.length; k++) {
            if (compared.test(k) && !(Math.abs(expected[k] - actual[k]) <= tolerance)) {
                throw new IllegalStateException(
                        description + " gave " + actual[k] + " as result " + k + ", but Batten " + expected[k]);
            }
        }
    }
}
