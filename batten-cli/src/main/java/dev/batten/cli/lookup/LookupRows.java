package dev.batten.cli.lookup;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.output.Rows;
import dev.batten.cli.request.AxisValues;
import dev.batten.cli.table.QueryFile;
import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.io.model.Fitted;
import dev.batten.io.model.TensorModel;
import dev.batten.io.table.internal.NumberText;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.axis.Positions;
import dev.batten.tensor.TensorSpline;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Rows of a point's coordinates and each table's value there, or of the tables' axes. */
public final class LookupRows {
    public final List<DataAxis> axes;

    private final String source;
    private final List<Fitted<TensorSpline>> tables;

    public LookupRows(String source, TensorModel model) {
        this.source = source;
        axes = model.axes().stream().map(DataAxis::of).toList();
        tables = model.tensors();
    }

    public Rows at(List<AxisValues> points) {
        List<String> names = axes.stream().map(DataAxis::name).toList();
        double[][] coordinates = new double[axes.size()][points.size()];
        for (int row = 0; row < points.size(); row++) {
            List<FlagValue> point = points.get(row).oneForEach(names);
            for (int a = 0; a < coordinates.length; a++) {
                coordinates[a][row] = axes.get(a).parse(point.get(a)).coarse();
            }
        }
        return at(coordinates, row -> source);
    }

    public Rows at(QueryFile file) {
        double[][] coordinates = new double[axes.size()][];
        Arrays.setAll(coordinates, file::places);
        return at(coordinates, row -> file.origin(row) + ", for " + source);
    }

    /** Evaluates at once, so that a refusal comes before any row. */
    private Rows at(double[][] coordinates, IntFunction<String> origin) {
        List<double[]> columns = tables.stream()
                .map(table -> values(table.function(), coordinates, origin))
                .toList();
        List<DataAxis> printed = IntStream.range(0, axes.size())
                .mapToObj(a -> axes.get(a).showing(new Positions(coordinates[a], null)))
                .toList();
        return csv -> {
            axes.forEach(axis -> csv.text(axis.name()));
            tables.forEach(table -> csv.text(table.name()));
            csv.endRow();
            for (int row = 0; row < coordinates[0].length; row++) {
                boolean isWhole = true;
                for (int a = 0; a < coordinates.length; a++) {
                    printed.get(a).write(csv, Position.of(coordinates[a][row]), NumberText.EXACT);
                    isWhole &= !Double.isNaN(coordinates[a][row]);
                }
                for (double[] column : columns) {
                    if (isWhole) {
                        csv.number(column[row]);
                    } else {
                        csv.text("");
                    }
                }
                csv.endRow();
            }
        };
    }

    private double[] values(TensorSpline table, double[][] coordinates, IntFunction<String> origin) {
        try {
            return table.values(coordinates);
        } catch (OutOfDomainException e) {
            for (int row = 0; row < coordinates[0].length; row++) {
                for (int a = 0; a < coordinates.length; a++) {
                    if (coordinates[a][row] == e.query() && axes.get(a).name().equals(e.coordinate())) {
                        throw axes.get(a).refusal(origin.apply(row), e);
                    }
                }
            }
            throw e;
        }
    }

    /** Returns a row for each axis: what it covers, and what happens beyond that. */
    public Rows ofAxes() {
        TensorSpline table = tables.get(0).function();
        return csv -> {
            csv.text("axis").text("from").text("to").text("outside").endRow();
            for (int a = 0; a < axes.size(); a++) {
                DataAxis axis = axes.get(a);
                Interval domain = table.domain(a);
                csv.text(axis.name()).text(axis.format(domain.from())).text(axis.format(domain.to()));
                csv.text(SpecWriter.word(table.extrapolation(a))).endRow();
            }
        };
    }
}
