package dev.batten.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A peer in another language. Its program takes a folder and a workload's key, reads the inputs from that folder as raw
 * little-endian doubles, writes its values there, and prints its best time in nanoseconds; or nothing, if it lacks the
 * method.
 */
record ExternalPeer(String group, String name, List<String> command) {
    /** Reads {@code group/name=program [argument]}. */
    static ExternalPeer parse(String text) {
        String[] parts = text.split("[/=]", 3);
        return new ExternalPeer(parts[0], parts[1], List.of(parts[2].split(" ", -1)));
    }

    static void writeInputs(Path folder, Contest contest) throws IOException {
        for (Map.Entry<String, double[]> input : contest.inputs.entrySet()) {
            write(folder.resolve(input.getKey()), input.getValue());
        }
    }

    static double[] readValues(Path folder) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("values")));
        double[] values = new double[bytes.remaining() / Double.BYTES];
        bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
        return values;
    }

    OptionalDouble time(Path folder, Workload workload) throws IOException, InterruptedException {
        Files.deleteIfExists(folder.resolve("values"));
        List<String> words = new ArrayList<>(command);
        words.add(folder.toString());
        words.add(workload.key());
        Process process = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(name + " failed on " + workload.key());
        }
        return printed.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(printed));
    }

    private static void write(Path file, double[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        Files.write(file, bytes.array());
    }
}
