package dev.batten.bench;

import dev.batten.Methods;
import dev.batten.data.NdGrid;
import dev.batten.function.Extrapolation;
import dev.batten.tensor.TensorMethod;
import dev.batten.tensor.TensorSpline;
import java.util.Arrays;
import java.util.List;

/** The workloads on lookup tables. The lines lie at 0, 1, 2 and so on, since SciPy's fastest routines serve no others. */
final class LookupWorkloads {
    private static final int QUERIES = 200_000;

    /** The peer's cubic mirrors the table at its ends, and that effect falls below 1e-9 within so many lines. */
    private static final int MARGIN = 16;

    private LookupWorkloads() {}

    static List<Workload> all() {
        return List.of(
                new Workload(
                        "table_linear", "100³ table, 2·10⁵ random queries, linear", 3, () -> queries("linear", 100, 3)),
                new Workload("table_cubic", "the same, cubic", 3, () -> queries("cubic", 100, 3)),
                new Workload("table_cubic_fit", "fit that cubic", 1.5, LookupWorkloads::fit),
                new Workload(
                        "table_five_axes",
                        "12⁵ table, 2·10⁵ random queries, linear",
                        3,
                        () -> queries("linear", 12, 5)));
    }

    private static Contest queries(String rule, int lines, int dimension) {
        Table table = new Table(lines, dimension, QUERIES);
        Contest contest = table.withInputs(new Contest(QUERIES, () -> {
            useEveryRule();
            TensorSpline spline = table.fit(method(rule));
            double[] out = new double[QUERIES];
            return Job.ofValues(() -> {
                spline.values(table.at, out);
                return out;
            });
        }));
        return rule.equals("cubic") ? contest.comparedWhere(table::isFarFromEnds) : contest;
    }

    private static Contest fit() {
        Table table = new Table(100, 3, 1_000);
        TensorMethod method = method("cubic");
        Contest contest = new Contest(table.values.length, () -> {
            useEveryRule();
            return new Job<>(() -> table.fit(method), spline -> spline.values(table.at));
        });
        return table.withInputs(contest).comparedWhere(table::isFarFromEnds);
    }

    static TensorMethod method(String rules) {
        return Methods.parseTensor("tensor:axes=" + rules);
    }

    /** Sends every rule through the timed code, so that no call site is compiled for one alone. */
    private static void useEveryRule() {
        for (String rules : List.of("linear", "cubic", "nearest;cubic;linear", "linear;nearest;cubic")) {
            for (int lines : new int[] {3, 20}) {
                Table table = new Table(lines, 3, 2_000);
                table.at[1][7] = -1;
                for (int round = 0; round < 10; round++) {
                    NdGrid grid = NdGrid.of(table.axes, table.values);
                    method(rules)
                            .fit(round % 2 == 0 ? grid : grid.withPeriod(round % 3, lines))
                            .withExtrapolation(Extrapolation.CLAMP)
                            .values(table.at);
                }
            }
        }
    }

    /** A smooth wave on a cube of nodes, and points drawn evenly from it. */
    static final class Table {
        final double[][] axes;
        final double[] values;
        final double[][] at;

        Table(int lines, int dimension, int queries) {
            axes = new double[dimension][];
            Arrays.fill(axes, Data.evenly(0, lines - 1, lines));
            values = new double[(int) Math.pow(lines, dimension)];
            for (int node = 0; node < values.length; node++) {
                double phase = 0;
                for (int a = 0, rest = node; a < dimension; a++, rest /= lines) {
                    phase += rest % lines / (10.0 + a);
                }
                values[node] = Math.sin(phase);
            }
            at = new double[dimension][];
            Arrays.setAll(at, a -> Data.queries(axes[a], queries, 4 + a));
        }

        TensorSpline fit(TensorMethod method) {
            return method.fit(NdGrid.of(axes, values));
        }

        private Contest withInputs(Contest contest) {
            return contest.input(
                            "shape",
                            Arrays.stream(axes)
                                    .mapToDouble(lines -> lines.length)
                                    .toArray())
                    .input("table", values)
                    .input(
                            "at",
                            Arrays.stream(at).flatMapToDouble(Arrays::stream).toArray());
        }

        private boolean isFarFromEnds(int k) {
            return Arrays.stream(at).allMatch(row -> row[k] > MARGIN && row[k] < axes[0].length - 1 - MARGIN);
        }
    }
}
