/** The second stage: finds the table among the rows, with its header, and stores its columns as text. */
package dev.batten.io.table.internal.layout;
