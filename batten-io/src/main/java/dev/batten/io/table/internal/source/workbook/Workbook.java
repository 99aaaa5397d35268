package dev.batten.io.table.internal.source.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open workbook of either format. */
interface Workbook extends Closeable {
    record Sheet(String name, boolean hidden) {}

    List<Sheet> sheets();

    /** Gives the merged ranges of a sheet, if they are wanted, and then its rows until no more are. */
    void read(int sheet, SheetRows rows) throws IOException;
}
