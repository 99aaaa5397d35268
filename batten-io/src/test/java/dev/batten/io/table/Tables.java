package dev.batten.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** Shorthand for reading tables in tests. */
final class Tables {
    static final TableReader READER = TableReader.detecting();

    private Tables() {}

    static Table read(String text) {
        return read(READER, text);
    }

    static Table read(TableReader reader, String text) {
        return read(reader, text.getBytes(UTF_8));
    }

    static Table read(TableReader reader, byte[] bytes) {
        return reader.read(new ByteArrayInputStream(bytes), "t.csv");
    }

    /** Every column of numbers or times. */
    static double[][] values(Table table) {
        return table.columns().stream()
                .filter(column -> column.kind() == Column.Kind.NUMBER || column.kind() == Column.Kind.TIME)
                .map(column -> column.kind() == Column.Kind.TIME ? column.times() : column.numbers())
                .toArray(double[][]::new);
    }

    static TableException refusal(String text) {
        return refusal(READER, text.getBytes(UTF_8));
    }

    static TableException refusal(TableReader reader, byte[] bytes) {
        TableException e = catchThrowableOfType(TableException.class, () -> values(read(reader, bytes)));
        assertThat(e).as("a refusal").isNotNull();
        return e;
    }

    static String example(String name) throws IOException {
        return Files.readString(Path.of("../examples", name + ".csv"));
    }

    static byte[] resource(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources", name));
    }

    static String names(Table table) {
        return table.columns().stream().map(Column::name).collect(Collectors.joining(";"));
    }

    /** The table as it is written with one number in each missing cell of a column. */
    static String filled(Table table, String column, double value) {
        double[] values = new double[table.rowCount()];
        Arrays.fill(values, value);
        var out = new StringWriter();
        table.writeFilled(Map.of(table.column(column), values), out);
        return out.toString();
    }
}
