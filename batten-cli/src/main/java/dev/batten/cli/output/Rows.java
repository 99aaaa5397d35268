package dev.batten.cli.output;

import dev.batten.io.table.CsvWriter;
import java.io.IOException;

/** The rows of a table of results, with its header. */
public interface Rows {
    void writeTo(CsvWriter csv) throws IOException;
}
