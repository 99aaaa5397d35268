package dev.batten.bench.smoothing;

import dev.batten.Methods;
import dev.batten.bench.smoothing.NoisySeries.Kind;
import dev.batten.data.Samples;
import dev.batten.smooth.ErrorBand;
import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.PenalisedMethod;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints the errors of {@code smooth} beside those of R, and the coverage of its band. It fails if a target is missed. */
public final class Accuracy {
    private record Row(Kind kind, int n, int draws) {
        String key() {
            return switch (kind) {
                case GAUSSIAN, REPLICATED -> "by=reml";
                case OUTLIERS -> "outliers=resist";
                case CORRELATED -> "noise=correlated";
            };
        }

        boolean hasTarget() {
            return n >= (kind == Kind.CORRELATED ? 100 : 25);
        }

        boolean suitsPlain() {
            return kind == Kind.GAUSSIAN || kind == Kind.REPLICATED;
        }
    }

    /** The median and the 90th percentile of the error over the attainable one. */
    private record Score(double typical, double worstTenth) {
        static Score of(List<NoisySeries> all, double[] attainable, double[][] values) {
            // A fit that failed is left out, which favours the peers.
            double[] ratios = IntStream.range(0, all.size())
                    .mapToDouble(k -> all.get(k).error(values[k]) / attainable[k])
                    .filter(ratio -> !Double.isNaN(ratio))
                    .sorted()
                    .toArray();
            return new Score(ratios[ratios.length / 2], ratios[ratios.length * 9 / 10]);
        }

        boolean isWithin(double factor, Score peer) {
            return typical <= factor * peer.typical && worstTenth <= factor * peer.worstTenth;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f / %.2f", typical, worstTenth);
        }
    }

    private static final List<Row> ROWS = List.of(
            new Row(Kind.GAUSSIAN, 15, 10),
            new Row(Kind.GAUSSIAN, 25, 20),
            new Row(Kind.GAUSSIAN, 50, 15),
            new Row(Kind.GAUSSIAN, 200, 8),
            new Row(Kind.GAUSSIAN, 1000, 2),
            new Row(Kind.REPLICATED, 15, 10),
            new Row(Kind.REPLICATED, 25, 20),
            new Row(Kind.REPLICATED, 50, 20),
            new Row(Kind.REPLICATED, 200, 10),
            new Row(Kind.OUTLIERS, 15, 5),
            new Row(Kind.OUTLIERS, 25, 10),
            new Row(Kind.OUTLIERS, 50, 6),
            new Row(Kind.OUTLIERS, 200, 3),
            new Row(Kind.CORRELATED, 50, 4),
            new Row(Kind.CORRELATED, 100, 6),
            new Row(Kind.CORRELATED, 200, 4));

    private Accuracy() {}

    /** Takes a seed, or nothing for that of the published table. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        long seed = arguments.length > 0 ? Long.parseLong(arguments[0]) : 1;
        System.out.println("| Noise | Readings | Series | With its key | `smooth` | `by=gcv` | "
                + String.join(" | ", PeersInR.NAMES) + " | Coverage, key | Coverage, `smooth` |");
        System.out.println("| --- ".repeat(8 + PeersInR.NAMES.size()) + "|");
        boolean met = true;
        for (Row row : ROWS) {
            met &= report(row, NoisySeries.draw(row.kind, row.n, row.draws, seed));
        }
        System.exit(met ? 0 : 1);
    }

    private static boolean report(Row row, List<NoisySeries> all) throws IOException, InterruptedException {
        double[] attainable =
                all.stream().mapToDouble(NoisySeries::attainableError).toArray();
        List<PenalisedFit> keyed = fits("smooth:" + row.key(), all);
        List<PenalisedFit> plain = fits("smooth", all);
        Score ofKey = Score.of(all, attainable, values(keyed, all));
        Score ofPlain = Score.of(all, attainable, values(plain, all));
        Score ofGcv = Score.of(all, attainable, values(fits("smooth:by=gcv", all), all));
        StringBuilder line = new StringBuilder(String.format(
                Locale.ROOT,
                "| %s | %d | %d | %s | %s | %s |",
                row.kind.name().toLowerCase(Locale.ROOT),
                row.n,
                all.size(),
                ofKey,
                ofPlain,
                ofGcv));
        boolean met = true;
        for (double[][] values : PeersInR.fit(row.kind, all)) {
            Score peer = Score.of(all, attainable, values);
            line.append(' ').append(peer).append(" |");
            met &= ofKey.isWithin(1.05, peer) && (!row.suitsPlain() || ofPlain.isWithin(1.1, peer));
        }
        for (List<PenalisedFit> fits : List.of(keyed, plain)) {
            double coverage = coverage(fits, all);
            line.append(String.format(Locale.ROOT, " %.1f%% |", 100 * coverage));
            met &= coverage >= 0.92 || row.n < 50 || !row.suitsPlain();
        }
        met |= !row.hasTarget();
        System.out.println(line + (met ? "" : " MISSED"));
        return met;
    }

    private static List<PenalisedFit> fits(String spec, List<NoisySeries> all) {
        PenalisedMethod method = (PenalisedMethod) Methods.parse(spec);
        return all.stream()
                .map(series -> method.smooth(Samples.tidy(series.x, series.y)))
                .toList();
    }

    private static double[][] values(List<PenalisedFit> fits, List<NoisySeries> all) {
        double[][] values = new double[all.size()][];
        Arrays.setAll(values, k -> fits.get(k).spline().values(all.get(k).places));
        return values;
    }

    /** Returns the share of the places at which the 95% band holds the truth. A missing band holds nothing. */
    private static double coverage(List<PenalisedFit> fits, List<NoisySeries> all) {
        int covered = 0;
        for (int k = 0; k < all.size(); k++) {
            NoisySeries series = all.get(k);
            ErrorBand band = fits.get(k).band().orElse(null);
            double[] values = fits.get(k).spline().values(series.places);
            for (int i = 0; band != null && i < values.length; i++) {
                covered += Math.abs(values[i] - series.truth[i]) <= band.halfWidth(series.places[i]) ? 1 : 0;
            }
        }
        return covered / ((double) NoisySeries.PLACES * all.size());
    }
}
