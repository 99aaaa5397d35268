package dev.batten.spark;

import dev.batten.series.internal.axis.Decimals;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.fit.SeriesColumns;
import dev.batten.series.internal.fit.SeriesColumns.Role;
import dev.batten.series.internal.fit.SeriesTable;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.stream.DoubleStream;
import org.apache.spark.sql.Row;

/** The numbers of one group, gathered as its rows arrive. */
final class GroupColumns {
    private record Source(Role role, int column, DoubleStream.Builder numbers) {}

    private final ColumnRoles roles;
    private final boolean floatsAsDecimals;
    private final Queue<Source> sources = new ArrayDeque<>();
    private final Positions.Builder x = new Positions.Builder(0);

    GroupColumns(ColumnRoles roles, boolean floatsAsDecimals) {
        this.roles = roles;
        this.floatsAsDecimals = floatsAsDecimals;
        for (Role role : Role.values()) {
            for (int column : roles.columnsOf(role)) {
                sources.add(new Source(role, column, DoubleStream.builder()));
            }
        }
    }

    void add(Row row) {
        for (Source source : sources) {
            source.numbers.add(row.get(source.column) instanceof Number number ? number.doubleValue() : Double.NaN);
        }
        Object cell =
                floatsAsDecimals && row.get(roles.x) instanceof Float f ? (Object) Decimals.widen(f) : row.get(roles.x);
        x.add(cell == null ? Position.MISSING : roles.xType.position(cell));
    }

    /** Hands the numbers over to a table, letting go of each column as it does. */
    SeriesTable sort() {
        SeriesColumns columns = new SeriesColumns(roles.xType.kind(), x.build());
        for (Source source = sources.poll(); source != null; source = sources.poll()) {
            columns.add(source.role, source.numbers.build().toArray());
        }
        return columns.sort();
    }
}
