package dev.batten.io.table.internal.layout;

import java.util.List;

/**
 * A row that is not data (a title, the header, a comment or a footer), kept so that the table can be written again.
 *
 * @param beforeRow the data row that follows it
 * @param line the line on which it begins
 * @param cells its cells
 * @param verbatim whether the one cell is the whole line, which needs no quotes
 */
public record SkippedRow(int beforeRow, long line, List<String> cells, boolean verbatim) {}
