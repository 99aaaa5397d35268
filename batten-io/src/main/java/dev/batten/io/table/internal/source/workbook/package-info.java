/** Reads one sheet of an {@code .xlsx} or {@code .xls} workbook. Text files load none of these classes. */
package dev.batten.io.table.internal.source.workbook;
