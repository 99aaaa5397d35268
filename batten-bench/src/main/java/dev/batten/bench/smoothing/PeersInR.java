package dev.batten.bench.smoothing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Has R fit some series. Its answers are kept on disk under a hash of the data and the script, since mgcv is slow. */
final class PeersInR {
    static final List<String> NAMES = List.of("smooth.spline", "mgcv");

    private static final Path SCRIPT = Path.of("peers", "smoothing.R");
    private static final Path FOLDER = Path.of(System.getProperty("answers", "target/smoothing"));

    private PeersInR() {}

    /** Returns the values at the places, by peer and then by series. A fit that failed gives NaN. */
    static double[][][] fit(NoisySeries.Kind kind, List<NoisySeries> all) throws IOException, InterruptedException {
        int n = all.get(0).x.length;
        ByteBuffer data = ByteBuffer.allocate(Double.BYTES * all.size() * (2 * n + NoisySeries.PLACES));
        DoubleBuffer numbers = data.asDoubleBuffer();
        all.forEach(series -> numbers.put(series.x).put(series.y).put(series.places));
        String name = kind.name().toLowerCase(Locale.ROOT);
        int hash = 31 * Arrays.hashCode(data.array()) + Files.readString(SCRIPT).hashCode();
        Path answers = Files.createDirectories(FOLDER).resolve(name + "-" + n + "-" + Integer.toHexString(hash));
        if (!Files.exists(answers)) {
            Path input = Files.write(FOLDER.resolve("input"), data.array());
            String places = Integer.toString(NoisySeries.PLACES);
            Process r = new ProcessBuilder(
                            "Rscript",
                            SCRIPT.toString(),
                            name,
                            Integer.toString(n),
                            places,
                            input.toString(),
                            answers.toString())
                    .inheritIO()
                    .start();
            if (r.waitFor() != 0) {
                throw new IOException("R failed. On Debian it needs: apt-get install r-base-core r-cran-mgcv");
            }
        }
        DoubleBuffer read = ByteBuffer.wrap(Files.readAllBytes(answers)).asDoubleBuffer();
        double[][][] values = new double[NAMES.size()][all.size()][NoisySeries.PLACES];
        for (int k = 0; k < all.size(); k++) {
            for (double[][] ofPeer : values) {
                read.get(ofPeer[k]);
            }
        }
        return values;
    }
}
