/** The third stage: a column of text becomes numbers or times, when it is asked for. */
package dev.batten.io.table.internal.cell;
